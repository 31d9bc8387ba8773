// Faults that a script's text suggests but does not prove. A trial applies each remedy to a copy, and keeps one that works.
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { listFiles } from "../../base/files.ts";
import { findInterpreter, guessLanguage, parseShebang } from "../../run/host/interpreter.ts";
import { languageOfCommand } from "../../run/host/languages.ts";
import { shellQuote } from "../../base/text.ts";
import { mendedBy, type Finding } from "./finding.ts";
import { lineEndFindings, setShebang, startFindings, withInterpreter } from "./start-up.ts";

/** Each suspect is a list of findings whose remedies go together. The likeliest come first. */
export function suspectsOf(script: string): Finding[][] {
  const text = readFileSync(script, "latin1");
  const named = parseShebang(text)?.command;
  const written = guessLanguage(script, text);
  const family = familyOf(named ?? written ?? "");
  return [
    lineEndFindings(script),
    libraryPath(script, family),
    ...(family === "python" ? python2(script, text) : []),
    ...wrapped(script, text),
    named ? wrongInterpreter(script, named, written) : [],
  ].filter((suspect) => suspect.length > 0);
}

function familyOf(command: string): string {
  return command.replace(/[\d.]+$|js$|^(ba|da|z)(?=sh)/, "");
}

function wrongInterpreter(script: string, named: string, written: string | undefined): Finding[] {
  const isOther = written !== undefined && familyOf(named) !== familyOf(written);
  // Many a script for bash says sh, which on Debian is a smaller shell. With any other, only the options can be wrong.
  const meant = isOther ? written : named === "sh" ? "bash" : named;
  const interpreter = findInterpreter(meant);
  const problem =
    meant === named
      ? `${named} cannot run it with what follows on its #! line.`
      : `Its #! line names ${named}, but it looks like a script for ${meant}.`;
  return interpreter ? [withInterpreter(script, problem, interpreter)] : [];
}

/** The line that makes a language look in the script's folder again, as it did when many courses were written. */
const LOOK_BESIDE: Partial<Record<string, string>> = { perl: 'use lib ".";', ruby: '$LOAD_PATH << "."' };

function libraryPath(script: string, family: string): Finding[] {
  const line = LOOK_BESIDE[family];
  if (!line) return [];
  const problem = `It loads a file from its own folder, where ${family} no longer looks.`;
  return [
    mendedBy(
      { cause: "library path", about: script, problem },
      (file) => `LINE=${shellQuote(line)} perl -i -pe '$_ .= "$ENV{LINE}\\n" if $. == 1' ${file}`,
      `Put ${line} on its second line.`,
    ),
  ];
}

/** Puts a print statement's arguments in brackets, also where a string in triple quotes runs over several lines. */
const PRINT_CALLS = String.raw`s/^(\s*)print\b(?! *\() *((?:"""[\s\S]*?"""|\x27{3}[\s\S]*?\x27{3}|[^\r\n])*)/$1print($2)/gm`;

function python2(script: string, text: string): Finding[][] {
  if (!languageOfCommand("python3")?.dialect?.signs.some((sign) => sign.test(text))) return [];
  const python3 = findInterpreter("python3");
  if (!python3) return [];
  const problem = "It is written for Python 2, which hosts no longer have.";
  const converters = [
    `${shellQuote(python3)} -m lib2to3 -w -n --no-diffs`,
    `perl -0777 -i -pe '${PRINT_CALLS}'`,
  ];
  return converters.map((convert) => [
    mendedBy(
      { cause: "Python 2", about: script, problem },
      (file) => `${convert} ${file} && ${setShebang(python3, file)}`,
      "Rewrite it for Python 3: print needs brackets.",
    ),
  ]);
}

/** The other scripts that this one may start. */
export function wrapped(script: string, text: string): Finding[][] {
  const folder = dirname(script);
  const inner = listFiles(folder)
    .filter((name) => text.includes(basename(name)) && name !== basename(script))
    .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile());
  const each = inner.map((name) => [
    ...unreachable(script, text, name),
    ...innerFindings(join(folder, name)),
  ]);
  return each.length > 1 ? [...each, each.flat()] : each;
}

function innerFindings(inner: string): Finding[] {
  const start = readFileSync(inner, "latin1");
  if (!parseShebang(start.replace(/^\xef\xbb\xbf/, "")) && !guessLanguage(inner, start)) return [];
  return startFindings(inner).map((finding) => ({
    ...finding,
    problem: `It runs ${inner}, which cannot start. ${finding.problem}`,
  }));
}

function unreachable(script: string, text: string, name: string): Finding[] {
  const commands = text.split("\n").map(
    (line) =>
      line
        .trim()
        .replace(/^exec +/, "")
        .split(" ")[0],
  );
  if (name.includes("/") || !commands.includes(name)) return [];
  const problem = `It runs ${name} by its bare name, and a server's PATH does not hold the script's folder.`;
  const edit = String.raw`s{^(\s*(?:exec +)?)(?=\Q$ENV{NAME}\E)}{$1./}`;
  return [
    mendedBy(
      { cause: "bare name", about: script, problem },
      (file) => `NAME=${shellQuote(name)} perl -i -pe '${edit}' ${file}`,
      `Write ./${name}.`,
    ),
  ];
}
