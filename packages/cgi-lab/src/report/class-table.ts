import { scoreOf, type Marking } from "../check/assignment.ts";
import { printable } from "../text.ts";
import { fraction } from "./text.ts";

export interface Graded extends Marking {
  student: string;
}

export function remarks({ problem, notes }: Marking): string {
  return problem?.replace(/\s+/g, " ") ?? notes.join(" ");
}

export function classTable(students: readonly Graded[]): string {
  const rows = students.map((each) => {
    const scores = [fraction(each.results, "core"), fraction(each.results, "extra"), fraction(each.results)];
    return [each.student, ...scores, remarks(each)].map((cell) => printable(cell).replace(/\s/g, " "));
  });
  const all = [["Student", "Core", "Extra", "Total", "Remarks"], ...rows];
  const width = (column: number): number => Math.max(...all.map((row) => row[column]?.length ?? 0));
  const widths = [0, 1, 2, 3].map(width);
  return all
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** With a byte-order mark, without which Excel misreads accents. */
export function classCsv(students: readonly Graded[]): string {
  const sentences = students[0]?.results.map(({ sentence }) => sentence) ?? [];
  const header = [
    "student",
    "core",
    "core_max",
    "extra",
    "extra_max",
    "total",
    "total_max",
    "file",
    "remarks",
    ...sentences,
  ];
  const rows = students.map((each) => [
    each.student,
    ...(["core", "extra", undefined] as const).flatMap((tier) => Object.values(scoreOf(each.results, tier))),
    each.source ?? "",
    remarks(each),
    ...each.results.map(({ status, weight }) => (status === "passed" ? weight : 0)),
  ]);
  return `\ufeff${[header, ...rows].map((row) => `${row.map(csvCell).join(",")}\r\n`).join("")}`;
}

function csvCell(value: string | number): string {
  if (typeof value === "number") return String(value);
  // A spreadsheet runs a cell that starts with one of these, and an apostrophe makes it text.
  // One that splits at semicolons would find the start of a cell after each of those, too.
  const text = printable(value).replace(/(^|[;\t\n])(?=\s*[=+\-@＝＋－＠])/g, "$1'");
  return `"${text.replaceAll('"', '""')}"`;
}

export function classJson(students: readonly Graded[], assignment: string): string {
  const scored = students.map(({ student, results, ...rest }) => {
    return {
      student,
      ...scoreOf(results),
      core: scoreOf(results, "core"),
      extra: scoreOf(results, "extra"),
      ...rest,
      results,
    };
  });
  return `${JSON.stringify({ assignment, students: scored }, null, 2)}\n`;
}
