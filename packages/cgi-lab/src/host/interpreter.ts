import { accessSync, constants, statSync } from "node:fs";
import { extname, join } from "node:path";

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

export function isBinaryProgram(start: Buffer): boolean {
  return /^(7f454c46|cffaedfe|cafebabe)/.test(start.toString("hex", 0, 4));
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(command: string, searchPath: string): string | undefined {
  return searchPath
    .split(":")
    .map((folder) => join(folder, command))
    .find((path) => path.startsWith("/") && isExecutable(path));
}

/** This machine's interpreter for a command from another one, such as `tclsh7.6` or `python`. */
export function findInterpreter(command: string): string | undefined {
  const family = command.toLowerCase().replace(/[\d.]+$/, "");
  if (family === "node" || family === "nodejs") return process.execPath;
  // The system's own come first: a version manager's stand-in may not work in a bare environment.
  const searchPath = `/usr/local/bin:/usr/bin:/bin:${process.env.PATH ?? ""}`;
  const names = [command, ...(family === "python" ? ["python3"] : []), family];
  return names.map((name) => findOnPath(name, searchPath)).find(Boolean);
}

const LANGUAGES = [
  { command: "perl", extensions: [".pl"], sign: /^\s*(use (strict|warnings|CGI)\b|my [$@%])/m },
  {
    command: "python3",
    extensions: [".py"],
    sign: /^(import \w+(, *\w+)*|from [\w.]+ import .*|def \w+\(.*:)\s*$/m,
  },
  { command: "tclsh", extensions: [".tcl"], sign: /^\s*(proc \S+ \{|set \w+ [[$])/m },
  {
    command: "node",
    extensions: [".js", ".cjs", ".mjs"],
    sign: /^\s*(console\.log\(|(const|var) .* = require\()/m,
  },
  { command: "ruby", extensions: [".rb"], sign: /^require ['"]cgi['"]\s*$/m },
  { command: "sh", extensions: [".sh"], sign: /^echo ["']?Content-/im },
];

export function languageByName(file: string): string | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extname(file).toLowerCase()))?.command;
}

/** The command that a script seems to be written for. */
export function guessLanguage(file: string, text: string): string | undefined {
  return languageByName(file) ?? LANGUAGES.find(({ sign }) => sign.test(text))?.command;
}
