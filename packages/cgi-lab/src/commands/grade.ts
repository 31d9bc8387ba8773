import { readdirSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { loadAssignment, mark, unmarked } from "../check/assignment.ts";
import { isClutter, replaceFile } from "../files.ts";
import { findApp } from "../lab.ts";
import { classCsv, classJson, classTable, type Graded } from "../report/class-table.ts";
import { classHtml } from "../report/html.ts";
import { classJunit } from "../report/junit.ts";
import { fraction } from "../report/text.ts";
import { printable } from "../text.ts";
import { UserError } from "../user-error.ts";

const FORMATS = new Map([
  ["csv", { extension: "csv", write: classCsv }],
  ["json", { extension: "json", write: classJson }],
  ["junit", { extension: "xml", write: classJunit }],
  ["html", { extension: "html", write: classHtml }],
]);

interface GradeOptions {
  core?: boolean;
  format?: string[];
  out: string;
  jobs?: number;
  timeout: number;
}

export async function grade(name: string, given: string, options: GradeOptions): Promise<void> {
  const formats = (options.format ?? []).flatMap((list) => list.toLowerCase().split(",")).map(formatNamed);
  const assignment = await loadAssignment(findApp(name), options.core);
  const folder = resolve(given);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`There is no folder ${folder}.`);
  const isReport = (entry: string): boolean => entry.startsWith(`${assignment.name}-grades.`);
  const entries = readdirSync(folder).filter((entry) => !isClutter(entry) && !isReport(entry));
  if (entries.length === 0)
    throw new UserError(`${folder} is empty. It should hold one folder for each student.`);

  const students: Graded[] = [];
  const waiting = entries.values();
  const work = async (): Promise<void> => {
    for (const entry of waiting) {
      const path = join(folder, entry);
      const marking = statSync(path, { throwIfNoEntry: false })?.isDirectory()
        ? await mark(assignment, path, options.timeout)
        : unmarked(assignment, "Missing: this is not a folder. Unpack it, or move it into one.");
      // macOS stores é as two characters, which would not match a class list.
      const student = entry.normalize();
      students.push({ student, ...marking });
      console.error(
        printable(`[${students.length}/${entries.length}] ${student}: ${fraction(marking.results)}`),
      );
    }
  };
  await Promise.all(Array.from({ length: options.jobs ?? availableParallelism() }, work));

  students.sort((a, b) => a.student.localeCompare(b.student, "en", { numeric: true }));
  console.log(classTable(students));
  for (const { extension, write } of formats) {
    const file = resolve(options.out, `${assignment.name}-grades.${extension}`);
    // Marks are private, also on a shared host.
    replaceFile(file, write(students, assignment.name), 0o600);
    console.error(`Wrote ${file}`);
  }
}

function formatNamed(name: string): { extension: string; write: typeof classJson } {
  const format = FORMATS.get(name);
  if (!format)
    throw new UserError(`There is no format "${name}". The formats are: ${[...FORMATS.keys()].join(", ")}.`);
  return format;
}
