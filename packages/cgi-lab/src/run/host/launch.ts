import { readStart } from "../../base/files.ts";
import { shellQuote } from "../../base/text.ts";
import { findInterpreter, parseShebang } from "./interpreter.ts";
import { pageLanguageOf } from "./languages.ts";
import { isExecutable, isWindows, systemStarts } from "../../base/platform.ts";
import { hasStrayBytes, replaceStrayBytes } from "../../base/raw-bytes.ts";

export interface Launch {
  words: [program: string, ...args: string[]];
  variables: Record<string, string>;
}

/** The words that start a script on this machine. Where the system reads no `#!` line, the interpreter comes first. */
export function startingWords(path: string, args: readonly string[] = []): Launch["words"] {
  const shebang = systemStarts(path) ? undefined : parseShebang(readStart(path).toString());
  const interpreter =
    shebang &&
    (!shebang.viaEnv && isExecutable(shebang.path) ? shebang.path : findInterpreter(shebang.command));
  if (!interpreter) return [path, ...args];
  // A lone "-" only shields the line from its carriage return. Passed on, it would mean standard input.
  const options = shebang.options.split(/\s+/).filter((option) => option !== "" && option !== "-");
  return [interpreter, ...options, path, ...args];
}

/** A PHP page has no `#!` line: a server hands it to the interpreter. Undefined for any other file. */
export function asPage(
  file: string,
  bytes: Buffer,
  scratchFolder: string,
): { path: string; args: string[]; variables?: Record<string, string> } | undefined {
  const language = pageLanguageOf(file, bytes);
  const path = language && findInterpreter(language.commands[0]);
  if (!path || !language.pageArguments) return undefined;
  return { path, args: language.pageArguments(scratchFolder), variables: language.variables };
}

/** Node can give a child only UTF-8, so other bytes go through a shell. Windows takes text, and gets them as Latin-1. */
export function withExactBytes({ words, variables }: Launch): Launch {
  const stray = Object.entries(variables).filter(([, value]) => hasStrayBytes(value));
  if (stray.length === 0 && !words.some(hasStrayBytes)) return { words, variables };
  if (isWindows) {
    const asLatin1 = (text: string): string => replaceStrayBytes(text, String.fromCharCode);
    const mended = Object.fromEntries(stray.map(([name, value]) => [name, asLatin1(value)]));
    return { words: [words[0], ...words.slice(1).map(asLatin1)], variables: { ...variables, ...mended } };
  }
  const exports = stray.map(([name, value]) => `export ${name}=${shellQuote(value)};`);
  const command = `${exports.join(" ")} unset PWD; exec ${words.map(shellQuote).join(" ")}`;
  return { words: ["/bin/sh", "-c", command], variables };
}
