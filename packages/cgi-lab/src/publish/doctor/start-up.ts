import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { moduleManifestAbove } from "../../run/build/executable.ts";
import { readStart } from "../../base/files.ts";
import { findInterpreter, guessLanguage, isBinaryProgram, parseShebang } from "../../run/host/interpreter.ts";
import { installationOf, languageOfCommand, pageLanguageOf } from "../../run/host/languages.ts";
import { startingWords } from "../../run/host/launch.ts";
import { findOnPath, hasModes, isExecutable, SERVER_PATH, systemStarts } from "../../base/platform.ts";
import { shellQuote } from "../../base/text.ts";
import { mendedBy, type Finding } from "./finding.ts";

/** What is sure to keep a script from starting on a Unix host. */
export function startFindings(script: string, searchPath = SERVER_PATH): Finding[] {
  const page = pageLanguageOf(script, readFileSync(script));
  if (page && !script.endsWith(".cgi")) {
    const problem = `There is no ${page.commands[0]} on this machine.`;
    const remedy = `Install ${installationOf(page)}.`;
    return findInterpreter(page.commands[0])
      ? []
      : [{ cause: "interpreter", about: script, problem, remedy }];
  }
  return [...executeBitFindings(script), ...interpreterFindings(script, searchPath)];
}

function executeBitFindings(script: string): Finding[] {
  if (!hasModes || statSync(script).mode & 0o100) return [];
  const problem = "It lacks its execute bit, so no server may run it.";
  return [mendedBy({ cause: "execute bit", about: script, problem }, (file) => `chmod 755 ${file}`, "")];
}

export function interpreterFindings(script: string, searchPath = SERVER_PATH): Finding[] {
  const start = readStart(script, 4096);
  if (isBinaryProgram(start)) return [];
  if (/^(fffe|feff)/.test(start.toString("hex", 0, 2))) return [utf16(script)];
  const text = start.toString();
  const shebang = parseShebang(text);
  // After an option, the carriage return spoils only that option, which Perl forgives.
  const spoilsName = !shebang?.options || shebang.viaEnv || !/^[^\r]*\r\n/.test(text);
  return [
    ...(text.startsWith("\ufeff") ? [byteOrderMark(script)] : []),
    ...(spoilsName ? lineEndFindings(script) : []),
    ...shebangFindings(script, searchPath),
    ...(shebang?.command.startsWith("node") && !/\.[cm]?js$/.test(script) ? moduleFindings(script) : []),
  ];
}

function utf16(script: string): Finding {
  const problem = "It is saved as UTF-16, so the system cannot see its #! line.";
  return mendedBy(
    { cause: "byte-order mark", about: script, problem },
    (file) =>
      `iconv -f UTF-16 -t UTF-8 ${file} | tr -d '\\r' > ${file}.new && cat ${file}.new > ${file} && rm ${file}.new`,
    "Save it as UTF-8, without a BOM.",
  );
}

function byteOrderMark(script: string): Finding {
  const problem = "It starts with an invisible byte-order mark, so the system cannot see its #! line.";
  return mendedBy(
    { cause: "byte-order mark", about: script, problem },
    (file) => `perl -i -pe 's/^\\xEF\\xBB\\xBF//' ${file}`,
    "Save it as UTF-8, without a BOM.",
  );
}

export function lineEndFindings(script: string): Finding[] {
  const line = /^\ufeff?#![^\r\n]*(?=\r)/.exec(readStart(script, 4096).toString())?.[0];
  if (!line) return [];
  const problem =
    "Its #! line ends in a carriage return, as Windows saves it, which spoils the line's last word.";
  // Left without its carriage return, "perl -" would read the program from standard input.
  const dropDash = / -$/.test(line) ? "s/ -(?=\\r)// if $. == 1; " : "";
  const command = (file: string): string => `perl -i -pe '${dropDash}s/\\r\\n?/\\n/g' ${file}`;
  return [
    mendedBy({ cause: "carriage return", about: script, problem }, command, "Save it with LF line ends."),
  ];
}

/** A `#!` line that is missing, or leads to no interpreter. */
export function shebangFindings(script: string, searchPath = SERVER_PATH): Finding[] {
  const text = readStart(script, 4096).toString();
  const problem = shebangProblem(script, text, searchPath);
  if (!problem) return [];
  const shebang = parseShebang(text.trimStart());
  const named = shebang && findInterpreter(shebang.command);
  const guessed = guessLanguage(script, text);
  const found = named ?? (guessed && findInterpreter(guessed));
  if (found) return [withInterpreter(script, problem, `${found} ${named ? shebang.options : ""}`.trim())];
  const language = languageOfCommand(shebang?.command ?? guessed ?? "");
  const remedy = `Install ${language ? installationOf(language) : "its interpreter"}, and name it in the #! line.`;
  return [{ cause: "interpreter", about: script, problem, remedy }];
}

function shebangProblem(script: string, text: string, searchPath: string): string | undefined {
  const shebang = parseShebang(text);
  if (!shebang) return "Its first line is not a #! line that names an interpreter.";
  const { path, command, viaEnv, options } = shebang;
  if (!systemStarts(script))
    return startingWords(script)[0] === script ? `There is no ${command} on this machine's PATH.` : undefined;
  if (!path.startsWith("/") || !isExecutable(path))
    return `Its #! line names ${path}, which is not a program here.`;
  if (!viaEnv) return undefined;
  if (options && !/^\S*\s*\S*env\s+-S/.test(text))
    return `Linux hands "${command} ${options}" to env as one word, and there is no program of that name.`;
  const isFound = command.startsWith("/") ? isExecutable(command) : findOnPath(command, searchPath);
  return isFound ? undefined : `${command} is not on a server's PATH, ${searchPath}.`;
}

/** A fault that a new `#!` line mends. */
export function withInterpreter(script: string, problem: string, interpreter: string): Finding {
  return mendedBy(
    { cause: "interpreter", about: script, problem },
    (file) => setShebang(interpreter, file),
    "Start it with a #! line that names its interpreter on your host, such as #!/usr/bin/perl.",
  );
}

export function setShebang(interpreter: string, quotedFile: string): string {
  const edit = String.raw`s/\A(\s*#!.*\n)?/#!$ENV{TO}\n/`;
  return `TO=${shellQuote(interpreter)} perl -0777 -i -pe '${edit}' ${quotedFile}`;
}

function moduleFindings(script: string): Finding[] {
  const manifest = moduleManifestAbove(script);
  if (!manifest) return [];
  const beside = join(dirname(script), "package.json");
  const problem = `${manifest} has "type": "module", so Node refuses this file.`;
  const command = (file: string): string =>
    manifest === beside
      ? `perl -i -pe 's/"type"\\s*:\\s*"module"/"type": "commonjs"/' ${file}`
      : `echo '{ "type": "commonjs" }' > ${file}`;
  const advice = `Write { "type": "commonjs" } in ${beside}.`;
  return [mendedBy({ cause: "module parent", about: beside, problem }, command, advice)];
}
