import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { moduleManifestAbove } from "../build/executable.ts";
import { readStart } from "../files.ts";
import { findInterpreter, findOnPath, guessLanguage, isBinaryProgram } from "../host/interpreter.ts";
import { isExecutable, parseShebang, type Shebang } from "../host/interpreter.ts";
import { SERVER_PATH } from "../host/variables.ts";
import { shellQuote } from "../text.ts";
import type { Finding } from "./finding.ts";

export function executeBitFindings(script: string): Finding[] {
  if (statSync(script).mode & 0o100) return [];
  const problem = "It lacks its execute bit, so no server may run it.";
  return [{ cause: "execute bit", problem, remedy: `chmod 755 ${shellQuote(script)}` }];
}

/** What would keep the system from starting the script's interpreter. */
export function interpreterFindings(script: string, searchPath = SERVER_PATH): Finding[] {
  const start = readStart(script, 4096);
  if (isBinaryProgram(start)) return [];
  const text = start.toString();
  const file = shellQuote(script);
  if (/^(fffe|feff)/.test(start.toString("hex", 0, 2))) {
    const remedy = `iconv -f UTF-16 -t UTF-8 ${file} > ${file}.new && cat ${file}.new > ${file} && rm ${file}.new`;
    return [
      {
        cause: "byte-order mark",
        problem: "It is saved as UTF-16, so the system cannot see its #! line.",
        remedy,
      },
    ];
  }

  const findings: Finding[] = [];
  if (text.startsWith("\ufeff")) {
    const problem = "It starts with an invisible byte-order mark, so the system cannot see its #! line.";
    findings.push({
      cause: "byte-order mark",
      problem,
      remedy: `perl -i -pe 's/^\\xEF\\xBB\\xBF//' ${file}`,
    });
  }
  if (/^\ufeff?#![^\n]*\r/.test(text)) {
    const problem =
      "Its #! line ends in a carriage return, as Windows saves it, which spoils the interpreter's name.";
    findings.push({ cause: "carriage return", problem, remedy: `perl -i -pe 's/\\r\\n?/\\n/g' ${file}` });
  }

  const shebang = parseShebang(text);
  const problem = shebang
    ? unusable(shebang, searchPath)
    : "Its first line is not a #! line that names an interpreter.";
  if (problem) {
    const commands = [shebang?.command, guessLanguage(script, text)];
    const found = commands.map((command) => command && findInterpreter(command)).find(Boolean);
    const remedy = found
      ? setInterpreter(script, found)
      : "Install the interpreter, and give its full path in the #! line.";
    findings.push({ cause: "interpreter", problem, remedy });
  }
  if (shebang?.command.startsWith("node") && !/\.[cm]?js$/.test(script))
    findings.push(...moduleFindings(script));
  return findings;
}

function unusable({ path, command, viaEnv }: Shebang, searchPath: string): string | undefined {
  if (!path.startsWith("/") || !isExecutable(path))
    return `Its #! line names ${path}, which is not a program here.`;
  if (viaEnv && !findOnPath(command, searchPath))
    return `${command} is not on a server's PATH, ${searchPath}.`;
  return undefined;
}

/** For a script that crashed: its #! line may name another language than it is written in. */
export function wrongLanguageFindings(script: string): Finding[] {
  const text = readStart(script, 4096).toString();
  const named = parseShebang(text)?.command;
  const written = guessLanguage(script, text);
  const family = (command: string): string => command.replace(/[\d.]+$|js$|^(ba|da|z)(?=sh)/, "");
  const right = written && findInterpreter(written);
  if (!named || !right || family(named) === family(written)) return [];
  const problem = `Its #! line names ${named}, but it looks like a script for ${written}.`;
  return [{ cause: "interpreter", problem, remedy: setInterpreter(script, right) }];
}

function setInterpreter(script: string, interpreter: string): string {
  const edit = `s/\\A(#!.*\\n)?/#!$ENV{TO}\\n/`;
  return `TO=${shellQuote(interpreter)} perl -0777 -i -pe '${edit}' ${shellQuote(script)}`;
}

function moduleFindings(script: string): Finding[] {
  const manifest = moduleManifestAbove(script);
  if (!manifest) return [];
  const beside = join(dirname(script), "package.json");
  const remedy =
    manifest === beside
      ? `perl -i -pe 's/"type"\\s*:\\s*"module"/"type": "commonjs"/' ${shellQuote(beside)}`
      : `echo '{ "type": "commonjs" }' > ${shellQuote(beside)}`;
  return [
    {
      cause: "module parent",
      problem: `${manifest} has "type": "module", so Node refuses this file.`,
      remedy,
    },
  ];
}
