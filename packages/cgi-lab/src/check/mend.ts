import { findInterpreter, findOnPath, guessLanguage, isBinaryProgram } from "../host/interpreter.ts";
import { isExecutable, parseShebang } from "../host/interpreter.ts";
import { SERVER_PATH } from "../host/variables.ts";

export type Note = (mended: string) => void;

/** Undoes what an editor did to a script. The result is Latin-1, so that every other byte stays as it is. */
export function mendText(path: string, bytes: Buffer, note: Note): Buffer {
  if (isBinaryProgram(bytes)) return bytes;
  let text = bytes.toString("latin1");
  const utf16 = { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" }[text.slice(0, 2)];
  if (utf16) {
    text = Buffer.from(new TextDecoder(utf16).decode(bytes)).toString("latin1");
    note(`Converted ${path} from UTF-16.`);
  }
  if (text.startsWith("\xef\xbb\xbf")) note(`Removed the byte-order mark from ${path}.`);
  if (text.includes("\r\n")) note(`Changed the CRLF line ends of ${path} to LF.`);
  return Buffer.from(text.replace(/^\xef\xbb\xbf/, "").replaceAll("\r\n", "\n"), "latin1");
}

/** Gives a script a `#!` line that works on this machine. */
export function mendShebang(path: string, bytes: Buffer, note: Note): Buffer {
  if (isBinaryProgram(bytes)) return bytes;
  const original = bytes.toString("latin1");
  const text = original.replace(/^\s+(?=#!)/, "");
  if (text !== original) note(`Removed the space before the #! line of ${path}.`);

  const shebang = parseShebang(text);
  const found = shebang?.viaEnv
    ? shebang.command === "node" || findOnPath(shebang.command, SERVER_PATH)
    : true;
  const works =
    shebang?.path.startsWith("/") &&
    isExecutable(shebang.path) &&
    found &&
    !(shebang.viaEnv && shebang.options);
  if (works) return Buffer.from(text, "latin1");

  // A path with spaces in it ends in what was taken for options.
  const afterSpaces = /[\\/]([\w.]+)[^\\/]*$/.exec(shebang?.options ?? "")?.[1];
  const commands = [shebang?.command, afterSpaces, guessLanguage(path, text)].flatMap((each) => each ?? []);
  const installed = firstInstalled(commands);
  if (!installed) {
    const wanted = commands.at(-1);
    note(wanted ? `Found no ${wanted} on this machine to run ${path}.` : `${path} has no #! line.`);
    return Buffer.from(text, "latin1");
  }

  const { command, interpreter } = installed;
  const line = `#!${interpreter} ${command === shebang?.command ? shebang.options : ""}`.trim();
  note(
    shebang
      ? `Changed the #! line of ${path} from ${shebang.path} to ${interpreter}.`
      : `Added ${line} to ${path}.`,
  );
  return Buffer.concat([
    Buffer.from(`${line}\n`),
    Buffer.from(shebang ? text.replace(/^.*\n?/, "") : text, "latin1"),
  ]);
}

function firstInstalled(commands: readonly string[]): { command: string; interpreter: string } | undefined {
  for (const command of commands) {
    const interpreter = findInterpreter(command);
    if (interpreter) return { command, interpreter };
  }
  return undefined;
}
