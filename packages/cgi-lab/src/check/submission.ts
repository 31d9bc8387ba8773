import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { bundle } from "../build/bundle.ts";
import { languageByName } from "../host/interpreter.ts";
import { takeSnapshot, type Snapshot } from "../host/snapshot.ts";
import { UserError } from "../user-error.ts";
import { findScript } from "./find-script.ts";
import { mendShebang, mendText } from "./mend.ts";

/** A solution in memory, ready to be copied out and run. The student's own files are never changed. */
export interface Submission {
  files: Snapshot;
  script: string;
  variables: Record<string, string>;
  /** The file that was picked, as the student knows it. */
  source: string;
  /** What was mended. */
  notes: string[];
}

/** The course's data files, as they are before the first visit. A script may insist that they exist. */
const FRESH_DATA = new Map([
  ["access_count.dat", "0\n"],
  ["visitors.num", "0\n"],
  ["visitors.dat", ""],
  ["chatfile", ""],
]);

/** The same submission before its first visit: without the files that it was seen to keep its data in. */
export function withoutOldData(submission: Submission, written: ReadonlySet<string>): Submission | undefined {
  const old = [...written].filter((file) => file !== submission.script && !FRESH_DATA.has(basename(file)));
  if (old.length === 0) return undefined;
  return {
    ...submission,
    files: new Map([...submission.files].filter(([file]) => !old.includes(file))),
    notes: [...submission.notes, ...old.map((file) => `Left out the data file ${file}.`)],
  };
}

/** `path` is an executable, a `.ts` file or a folder. A UserError says why there is nothing to run. */
export async function loadSubmission(path: string, assignment: string): Promise<Submission> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`Missing: there is no ${path}.`);
  const folder = stats.isDirectory() ? path : dirname(path);
  const files: Snapshot =
    stats.isFile() && path.endsWith(".ts") ? new Map<string, Buffer>() : takeSnapshot(folder);
  const source = stats.isDirectory() ? findScript(files, assignment) : basename(path);

  if (source.endsWith(".ts")) {
    const script = `${assignment}.cgi`;
    const code = await bundle(join(folder, source));
    return { files: new Map([[script, Buffer.from(code)]]), script, variables: {}, source, notes: [] };
  }

  const notes: string[] = [];
  const note = (text: string): void => void notes.push(text);
  const bytes = files.get(source) ?? readFileSync(join(folder, source));
  if (!(statSync(join(folder, source)).mode & 0o100)) note(`Gave ${source} its execute bit.`);
  files.set(source, mendShebang(source, mendText(source, bytes, note), note));

  const variables: Record<string, string> = {};
  for (const [file, content] of files) {
    if (!content || file === source) continue;
    const fresh = FRESH_DATA.get(basename(file));
    if (fresh !== undefined) {
      if (content.toString().trim() !== fresh.trim() && content.length > 0)
        note(`Emptied the data file ${file}.`);
      files.set(file, Buffer.from(fresh));
    } else if (basename(file) === "package.json" && !source.endsWith(".js")) {
      files.delete(file);
    } else if (languageByName(file) || file.endsWith(".pm")) {
      const text = mendText(file, content, note);
      files.set(file, text.toString("latin1", 0, 2) === "#!" ? mendShebang(file, text, note) : text);
      // Perl stopped looking beside the script in 5.26, and course scripts are older than that.
      if (/\.p[lm]$/.test(file)) variables.PERL_USE_UNSAFE_INC = "1";
    }
  }
  return { files, script: source, variables, source, notes };
}
