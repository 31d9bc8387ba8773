import { delimiter } from "node:path";
import { readStart } from "../../base/files.ts";
import { languageOf, languageOfCommand } from "./languages.ts";
import { findOnPath, SERVER_PATH } from "../../base/platform.ts";

export interface Shebang {
  /** What the kernel starts. */
  path: string;
  /** The language's command: the path's last part, or what follows `env`. */
  command: string;
  viaEnv: boolean;
  options: string;
}

export function parseShebang(text: string): Shebang | undefined {
  const line = /^\ufeff?#![ \t]*([^\r\n]*)/.exec(text)?.[1]?.trim();
  if (!line) return undefined;
  // A Windows path may have spaces in it.
  const [, path = "", rest = ""] = /^"?(.*?\.exe)"?\s*(.*)$/i.exec(line) ?? /^(\S+)\s*(.*)$/.exec(line) ?? [];
  const name = path.replace(/^.*[\\/]|\.exe$/gi, "");
  if (name !== "env") return { path, command: name, viaEnv: false, options: rest };
  const [, command = "", options = ""] = /^(?:-S\s+)?(\S+)\s*(.*)$/.exec(rest) ?? [];
  return { path, command, viaEnv: true, options };
}

/** For Linux, macOS or Windows. */
export function isBinaryProgram(start: Buffer): boolean {
  return /^(7f454c46|cffaedfe|cafebabe|4d5a..00)/.test(start.toString("hex", 0, 4));
}

/** Whether a binary is of the kind that node itself is: for the same system and, if it is ELF, the same processor. */
export function isForThisMachine(start: Buffer): boolean {
  const kindOf = (bytes: Buffer): string => {
    const magic = bytes.toString("hex", 0, 2);
    return magic === "7f45" ? magic + bytes.toString("hex", 18, 20) : magic.replace("cafe", "cffa");
  };
  return kindOf(start) === kindOf(readStart(process.execPath));
}

/** This machine's interpreter for a command from another one, such as `tclsh7.6` or `python`. */
export function findInterpreter(command: string): string | undefined {
  const language = languageOfCommand(command);
  if (language?.commands.includes("node")) return process.execPath;
  // The system's own come first. A version manager's stand-in does not work in a bare environment.
  const own = (process.env.PATH ?? "").split(delimiter).filter((folder) => !/[\\/]shims$/.test(folder));
  const searchPath = [SERVER_PATH, ...own].join(delimiter);
  const names = [command, ...(language?.commands ?? [command.toLowerCase().replace(/[\d.]+$/, "")])];
  return names.map((name) => findOnPath(name, searchPath)).find(Boolean);
}

/** The command that a script seems to be written for. */
export function guessLanguage(file: string, text: string): string | undefined {
  const language = languageOf(file, text);
  return language?.compilerFlags ? undefined : language?.commands[0];
}
