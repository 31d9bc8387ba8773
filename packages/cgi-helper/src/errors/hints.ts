const HINTS: [RegExp, string][] = [
  [
    /Cannot read properties of (undefined|null)/,
    'A value is missing here. A field that was not sent is undefined, so give it a default: request.fields.get("name") ?? "".',
  ],
  [
    /\b(document|window|alert) is not defined/,
    "This program runs on the server, where there is no browser to talk to.",
  ],
  [/is not defined/, "Check the spelling of the name, and that it is imported at the top of the file."],
  [
    /is not a function/,
    "Check the spelling of the name. If the value comes from an async function, await it first.",
  ],
  [/before initialization/, "A const or let is used above the line that makes it."],
  [/ENOENT/, 'A server may start the program in any folder. For a data file, use dataPath("name").'],
  [/EACCES/, "The program runs as the server's user, who may have fewer rights than you."],
  [/Maximum call stack/, "A function calls itself without end."],
];

/** A word of advice where the mistake is a common one. */
export function hintFor(message: string): string | undefined {
  return HINTS.find(([pattern]) => pattern.test(message))?.[1];
}
