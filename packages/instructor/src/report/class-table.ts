import type { Marked, MarkedClass } from "../marks/graded.ts";
import { fractionOf } from "../marks/words.ts";
import { newSheet } from "../sheet/sheet.ts";
import { asJson } from "@cgi-lab/cli/internal/base/manifest.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";

/** Core, extra and total. */
export function scoresOf({ mark }: Marked): string[] {
  return [fractionOf(mark.core, "-"), fractionOf(mark.extra, "-"), fractionOf(mark)];
}

/** What the student may read too. */
export function notesOf({ mark, notes, leftOut = [] }: Marked): string[] {
  return [
    ...(mark.isLate ? ["Handed in LATE."] : []),
    ...notes,
    ...leftOut.map((sentence) => `Left out of the total: ${sentence}`),
  ];
}

export function problemOf({ notMarked, problem, mark }: Marked): string | undefined {
  return mark.score === null ? `Not marked: ${notMarked ?? ""}` : problem;
}

/** Those that still need a look. */
export function openDoubts({ mark }: Marked): string[] {
  return mark.needsLook ? mark.doubts.map((doubt) => `Doubt: ${doubt}`) : [];
}

export function remarks(marked: Marked): string {
  const problem = problemOf(marked)?.replace(/\s+/g, " ") ?? [];
  const decided = marked.mark.decisions.length > 0 ? "Has a decision of yours." : [];
  return [problem, openDoubts(marked), decided, marked.pointers, notesOf(marked)].flat().join(" ");
}

export function classTable(students: readonly Marked[]): string {
  const rows = students.map((each) =>
    [
      each.student,
      ...scoresOf(each),
      [remarks(each), each.way ? `Written ${each.way}.` : ""].join(" ").trim(),
    ].map((cell) => printable(cell).replace(/\s/g, " ")),
  );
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

export function classCsv({ students }: MarkedClass): Buffer {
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
    ...["doubts", "needs_look", "way", "late", "isolated", "comments"],
  ];
  const rows = students.map((each) => [
    each.student,
    ...[each.mark.core, each.mark.extra, each.mark].flatMap(({ score, maxScore }) => [score, maxScore]),
    each.source ?? "",
    remarks(each),
    ...each.mark.points,
    each.mark.doubts.join(" "),
    yesOrNo(each.mark.needsLook),
    each.way ?? "",
    yesOrNo(each.mark.isLate),
    yesOrNo(each.isolated),
    each.mark.comments.join(" "),
  ]);
  return newSheet([header, ...rows]);
}

function yesOrNo(value: boolean | undefined): string {
  return value === undefined ? "" : value ? "yes" : "no";
}

export function classJson({ assignment, seed, policy, students, absent }: MarkedClass): string {
  const scored = students.map((each) => {
    const { student, id, fullName, source, way, isolated, problem, notMarked, leftOut, notes, results } =
      each;
    const { score, maxScore, core, extra, isLate, doubts, needsLook, decisions, steps } = each.mark;
    return {
      ...{ student, id: id?.value, fullName, score, maxScore, core, extra, late: isLate || undefined },
      ...{ doubts, needsLook, decisions, steps, source, way, isolated, problem },
      notMarked: score === null ? notMarked : undefined,
      ...{ leftOut, notes, remarks: remarks(each), results },
    };
  });
  const isolated =
    students.some((each) => each.isolated) && students.every((each) => each.isolated !== false);
  return asJson({ assignment, seed, isolated, policy, students: scored, absent });
}
