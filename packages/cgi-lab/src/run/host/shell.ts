import { isUtf8 } from "node:buffer";
import { basename, dirname } from "node:path";
import { shellQuote } from "../../base/text.ts";
import { startingWords } from "./launch.ts";
import { usersShell } from "../../base/platform.ts";

export interface Command {
  /** The program and its arguments. Each inner list gets a line of its own, where the shell allows. */
  lines: readonly (readonly string[])[];
  folder?: string;
  /** The whole environment. Without it, the program gets the user's own. */
  variables?: Record<string, string>;
  /** Reaches the program's standard input byte for byte. */
  input?: Buffer;
}

/** A command that the user can paste into their own shell. */
export function shellCommand(command: Command, shell: typeof usersShell = usersShell): string {
  return shell === "posix" ? forPosix(command) : forPowerShell(command);
}

/** The command that runs a script as a server did, with no server. */
export function scriptCommand(script: string, given: Omit<Command, "lines"> & { args?: string[] }): string {
  const words = startingWords(script, given.args).map((word) =>
    word === script ? `./${basename(script)}` : word,
  );
  // env would take a name with = in it for one more variable.
  if (words[0]?.startsWith("./") && words[0].includes("=")) words.unshift("nice", "-n", "0");
  return shellCommand({ folder: dirname(script), ...given, lines: [words] });
}

function forPosix({ lines, folder, variables, input }: Command): string {
  const settings = Object.entries(variables ?? {}).map(([name, value]) => `${name}=${shellQuote(value)}`);
  const all = [
    ...(variables ? ["env -i", ...settings] : []),
    ...lines.map((line) => line.map(shellQuote).join(" ")),
  ];
  const move = folder === undefined ? "" : `cd ${shellQuote(folder)} &&\n`;
  return move + (input?.length ? `${printf(input)} | ` : "") + all.join(" \\\n  ");
}

function printf(bytes: Buffer): string {
  const text = bytes.toString("latin1");
  if (/^[ -~]*$/.test(text)) return `printf %s ${shellQuote(text)}`;
  const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `printf -- ${shellQuote(text.replace(/[^ -~]|[%\\]/g, octal))}`;
}

/** PowerShell's own syntax re-encodes a pipe, drops quotes from arguments and leaves variables set, so .NET starts it. */
function forPowerShell({ lines, folder, variables, input }: Command): string {
  const [program = "", ...args] = lines.flat();
  const isPlain =
    folder === undefined && !variables && !input?.length && args.every((arg) => /^[^"]*[^"\\]$/.test(arg));
  if (isPlain) {
    // In Windows PowerShell, curl is another name for Invoke-WebRequest.
    const words = [program === "curl" ? "curl.exe" : program, ...args];
    const line = words.map((word) => (/^(--)?[a-z][\w.\\/-]*$/i.test(word) ? word : literal(word))).join(" ");
    return line.startsWith("'") ? `& ${line}` : line;
  }
  const steps = [
    `$start = [Diagnostics.ProcessStartInfo]::new(${literal(program)}, ${literal(args.map(windowsArgument).join(" "))})`,
    `$start.WorkingDirectory = ${folder === undefined ? "$PWD.Path" : literal(folder)}`,
    "$start.UseShellExecute = $false; $start.RedirectStandardInput = $true",
    ...(variables ? ["$start.Environment.Clear()"] : []),
    ...Object.entries(variables ?? {}).map(
      ([name, value]) => `$start.Environment[${literal(name)}] = ${literal(value)}`,
    ),
    "$run = [Diagnostics.Process]::Start($start)",
    ...(input?.length
      ? [`$body = ${bytesOf(input)}`, "$run.StandardInput.BaseStream.Write($body, 0, $body.Length)"]
      : []),
    "$run.StandardInput.Close(); $run.WaitForExit()",
  ];
  return `& {\n  ${steps.join("\n  ")}\n}`;
}

/** PowerShell ends a string at a curly quote too. */
function literal(text: string): string {
  return `'${text.replace(/['‘’‚‛]/g, "$&$&")}'`;
}

function bytesOf(input: Buffer): string {
  return isUtf8(input) && !/\p{Cc}/u.test(input.toString())
    ? `[Text.Encoding]::UTF8.GetBytes(${literal(input.toString())})`
    : `[Convert]::FromBase64String('${input.toString("base64")}')`;
}

/** As the C runtime splits a command line: backslashes are doubled only before a quote. */
function windowsArgument(word: string): string {
  if (/^[^\s"]+$/.test(word)) return word;
  return `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, "$&$&")}"`;
}
