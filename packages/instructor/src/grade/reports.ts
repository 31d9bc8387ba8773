import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { makeFolder, replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import { classCsv, classJson } from "../report/class-table.ts";
import { FEEDBACK_MARK, feedbackPages } from "../report/feedback.ts";
import { feedbackZip } from "../report/feedback-zip.ts";
import { classHtml } from "../report/html.ts";
import { classJunit } from "../report/junit.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { MarkedClass } from "../marks/graded.ts";
import { writeGradebookCopy } from "./gradebook-copy.ts";
import { saveLastRun, type LastRun } from "./last-run.ts";

interface Format {
  /** What follows the assignment's name. */
  ending: string;
  write(path: string, graded: MarkedClass): void;
}

const FORMATS = new Map<string, Format>([
  ["csv", { ending: "-grades.csv", write: (path, graded) => writePrivate(path, classCsv(graded)) }],
  ["json", { ending: "-grades.json", write: (path, graded) => writePrivate(path, classJson(graded)) }],
  ["junit", { ending: "-grades.xml", write: (path, graded) => writePrivate(path, classJunit(graded)) }],
  ["html", { ending: "-grades.html", write: (path, graded) => writePrivate(path, classHtml(graded)) }],
  ["feedback", { ending: "-feedback", write: writeFeedback }],
]);
const GRADEBOOK_ENDING = "-gradebook.csv";

/** The formats of `--format`, which takes them apart or with commas. */
export function formatsIn(lists: readonly string[]): string[] {
  const names = [...new Set(lists.flatMap((list) => list.toLowerCase().split(",")))];
  const unknown = names.find((name) => !FORMATS.has(name));
  if (unknown === undefined) return names;
  throw new UserError(`There is no format "${unknown}". The formats are: ${[...FORMATS.keys()].join(", ")}.`);
}

/** The names of all that `grade` may write for an assignment. */
export function reportNames(assignment: string): string[] {
  return [...[...FORMATS.values()].map(({ ending }) => ending), GRADEBOOK_ENDING].map(
    (ending) => assignment + ending,
  );
}

/** Whether a file's name is one of those, or the decisions', the feedback zip's or an edited gradebook's. */
export function isReportName(name: string, assignment: string): boolean {
  return (
    name.startsWith(assignment) &&
    /^-(grades|gradebook|decisions|feedback)(\.|$)/.test(name.slice(assignment.length))
  );
}

/** Writes the run's reports and its record. `only` are the students whose cells in the gradebook are to change. */
export async function writeReports(
  marked: MarkedClass,
  run: LastRun,
  out: string,
  only?: readonly string[],
): Promise<{ paths: string[]; notices: string[]; warnings: string[] }> {
  const paths: string[] = [];
  const notices: string[] = [];
  const warnings: string[] = [];
  for (const format of run.formats.flatMap((name) => FORMATS.get(name) ?? [])) {
    const path = join(out, marked.assignment + format.ending);
    format.write(path, marked);
    paths.push(path);
  }
  const zip = run.formats.includes("feedback") ? await feedbackZip(marked) : undefined;
  if (zip) {
    const path = join(out, `${marked.assignment}-feedback.zip`);
    writePrivate(path, zip.bytes);
    paths.push(path);
    if (zip.leftOut.length > 0)
      notices.push(
        `The course system cannot take feedback for ${zip.leftOut.join(", ")}. Send their pages by hand.`,
      );
  }
  if (run.gradebook !== undefined) {
    const { path, summary, warning, filled } = writeGradebookCopy(marked, run, out, only);
    run.filled = filled;
    paths.push(path);
    notices.push(summary);
    if (warning) warnings.push(warning);
  }
  saveLastRun(out, marked.assignment, run);
  return { paths, notices, warnings };
}

function writeFeedback(folder: string, graded: MarkedClass): void {
  const pages = feedbackPages(graded);
  makeFolder(folder, 0o700);
  // An earlier run's page must not go out with these. What the teacher has put here stays.
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const isStale = entry.isFile() && entry.name.endsWith(".html") && !pages.has(entry.name);
    if (isStale && readFileSync(path).includes(FEEDBACK_MARK)) rmSync(path);
  }
  for (const [name, page] of pages) writePrivate(join(folder, name), page);
}

/** Marks are private, also on a shared host. */
function writePrivate(path: string, content: string | Buffer): void {
  replaceFile(path, content, 0o600);
}
