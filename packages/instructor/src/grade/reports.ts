import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { makeFolder, replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import { fillGradebook } from "../gradebook/fill.ts";
import type { Gradebook } from "../gradebook/gradebook.ts";
import { classCsv, classJson } from "../report/class-table.ts";
import { FEEDBACK_MARK, feedbackPages } from "../report/feedback.ts";
import { classHtml } from "../report/html.ts";
import { classJunit } from "../report/junit.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { GradedClass } from "../marks/graded.ts";

interface Format {
  /** What follows the assignment's name. */
  ending: string;
  write(path: string, graded: GradedClass): void;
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

export function writeReports(
  graded: GradedClass,
  out: string,
  formats: readonly string[],
  gradebook?: Gradebook,
): void {
  for (const format of formats.flatMap((name) => FORMATS.get(name) ?? [])) {
    const path = join(out, graded.assignment + format.ending);
    format.write(path, graded);
    console.error(`Wrote ${path}`);
  }
  if (!gradebook) return;
  const path = join(out, graded.assignment + GRADEBOOK_ENDING);
  const { bytes, summary } = fillGradebook(gradebook, graded.students);
  writePrivate(path, bytes);
  console.log(`\n${printable(summary)}`);
  console.error(`Wrote ${path}`);
}

function writeFeedback(folder: string, graded: GradedClass): void {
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
