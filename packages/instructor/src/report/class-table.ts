import type { CheckResult, Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import { scoreOf } from "@cgi-lab/cli/internal/check/score.ts";
import type { Graded, GradedClass } from "../marks/graded.ts";
import { newSheet } from "../sheet/sheet.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { fraction } from "@cgi-lab/cli/internal/check/report/text.ts";

export const NOT_MARKED = "not marked";

export function totalOf({ notMarked, results }: Marking): string {
  return notMarked === undefined ? fraction(results) : NOT_MARKED;
}

/** Core, extra and total. */
export function scoresOf(marking: Marking): string[] {
  const tiers = (["core", "extra"] as const).map((tier) => fraction(marking.results, tier));
  return [...(marking.notMarked === undefined ? tiers : ["-", "-"]), totalOf(marking)];
}

/** What the student may read too. */
export function notesOf({ late, notes, leftOut = [] }: Graded): string[] {
  return [
    ...(late ? ["Handed in LATE."] : []),
    ...notes,
    ...leftOut.map((sentence) => `Left out of the total: ${sentence}`),
  ];
}

export function problemOf({ notMarked, problem }: Marking): string | undefined {
  return notMarked === undefined ? problem : `Not marked: ${notMarked}`;
}

export function remarks(graded: Graded): string {
  const problem = problemOf(graded)?.replace(/\s+/g, " ") ?? [];
  return [problem, graded.pointers, notesOf(graded)].flat().join(" ");
}

export function classTable(students: readonly Graded[]): string {
  const rows = students.map((each) =>
    [each.student, ...scoresOf(each), remarks(each)].map((cell) => printable(cell).replace(/\s/g, " ")),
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

export function classCsv({ students }: GradedClass): Buffer {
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
    ...(["core", "extra", undefined] as const).flatMap((tier) => Object.values(pointsOf(each, tier))),
    each.source ?? "",
    remarks(each),
    ...each.results.map(({ sentence, status, weight }) => {
      if (each.notMarked !== undefined || each.leftOut?.includes(sentence)) return null;
      return status === "passed" ? weight : 0;
    }),
  ]);
  return newSheet([header, ...rows]);
}

/** A student who is not marked has no score, which is not a score of 0. */
function pointsOf(marking: Marking, tier?: CheckResult["tier"]): { score: number | null; maxScore: number } {
  const { score, maxScore } = scoreOf(marking.results, tier);
  return { score: marking.notMarked === undefined ? score : null, maxScore };
}

export function classJson({ assignment, seed, students }: GradedClass): string {
  const scored = students.map((each) => {
    const { student, id, late, source, problem, notMarked, leftOut, notes, results } = each;
    const points = { ...pointsOf(each), core: pointsOf(each, "core"), extra: pointsOf(each, "extra") };
    return {
      student,
      id: id?.value,
      ...points,
      late,
      source,
      problem,
      notMarked,
      leftOut,
      notes,
      remarks: remarks(each),
      results,
    };
  });
  return `${JSON.stringify({ assignment, seed, students: scored }, null, 2)}\n`;
}
