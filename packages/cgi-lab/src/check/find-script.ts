import { basename, extname } from "node:path";
import { BUILT_MARK } from "../build/bundle.ts";
import { isBinaryProgram, languageByName } from "../host/interpreter.ts";
import type { Snapshot } from "../host/snapshot.ts";
import { UserError } from "../user-error.ts";

interface Candidate {
  path: string;
  text: string;
  startsItself: boolean;
}

/** Picks the program from among a student's files, or says why it cannot. */
export function findScript(files: Snapshot, assignment: string): string {
  const all = [...files].flatMap(([path, bytes]) => (bytes ? candidate(path, bytes) : []));
  if (all.length === 0) {
    const archive = [...files.keys()].find((path) => /\.(zip|tar|tgz|gz|rar|7z)$/i.test(path));
    throw new UserError(
      `Missing: ${archive ? `${archive} needs unpacking first` : "there is no script in this folder"}.`,
    );
  }

  const simplified = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");
  const stem = (path: string): string => simplified(basename(path, extname(path)));
  const preferences: ((each: Candidate) => boolean)[] = [
    ({ path }) => !isTest(path),
    // JavaScript that prints no header is for the browser.
    ({ path, text, startsItself }) => startsItself || !path.endsWith(".js") || /content-type/i.test(text),
    (each) => !all.some((other) => isHelperOf(each, other)),
    ({ path }) =>
      stem(path) === simplified(assignment) ||
      `/${path}`.endsWith(`/${assignment}/src/main.ts`) ||
      /(^|^[^/]*\/)(src\/)?main\.ts$/.test(path),
    // A built file may be older than its source.
    ({ text }) => !text.slice(0, 300).includes(BUILT_MARK),
    ({ startsItself }) => startsItself,
  ];
  let left = all;
  for (const prefer of preferences) if (left.some(prefer)) left = left.filter(prefer);

  const [only, ...others] = left;
  if (only && others.length === 0) return only.path;
  throw new UserError(`Ambiguous: it could be ${left.map(({ path }) => path).join(" or ")}. Keep only one.`);
}

function candidate(path: string, bytes: Buffer): Candidate[] {
  const text = bytes.toString("latin1").replaceAll("\0", "");
  if (path.endsWith(".ts")) {
    const isProgram =
      /export\s+default|\bcgi\(/.test(text) && !/(\.test|\.d|\.config|checks)\.ts$/.test(path);
    return isProgram ? [{ path, text, startsItself: true }] : [];
  }
  const startsItself = /^[\xef\xbb\xbf\xff\xfe\s]{0,8}#!/.test(text) || isBinaryProgram(bytes);
  return startsItself || /\.f?cgi$/i.test(path) || languageByName(path) ? [{ path, text, startsItself }] : [];
}

function isHelperOf(helper: Candidate, user: Candidate): boolean {
  const couldBeMain = user.startsItself || !helper.startsItself;
  return user !== helper && couldBeMain && !isTest(user.path) && loads(user.text, helper.path);
}

function isTest(path: string): boolean {
  return /(^|\/)(tests?[/_.-]|[^/]*[_.-]tests?\.\w+$)/i.test(path);
}

/** Whether a script's text pulls in the file. */
function loads(text: string, path: string): boolean {
  const name = basename(path, extname(path)).replace(/[^\w]/g, ".");
  return new RegExp(`^[ \\t]*(require|use|do|source|import|from|\\.) [^\\n#]{0,200}\\b${name}\\b`, "m").test(
    text,
  );
}
