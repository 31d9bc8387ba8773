import { squashed } from "../intake/names.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { Layout } from "./gradebook.ts";
import { isNumber, readPoints } from "./numbers.ts";

/** `Participant 123`, `Teilnehmer/in123`. */
const IDENTIFIER = /^(\D+)(\d+)$/;

/**
 * Undefined for a sheet that is not Moodle's grading worksheet. Its headings follow the site's language and its
 * columns the site's settings, so a column without its English heading is known by its place and what it holds.
 */
export function moodleLayout(rows: string[][], wanted?: string): Layout | undefined {
  const isFilled = (row: string[]): boolean => row.filter(Boolean).length > 2;
  const headingRow = rows.findIndex(isFilled);
  const headings = rows[headingRow] ?? [];
  const headed = (title: string): number | undefined => {
    const column = headings.map(squashed).indexOf(squashed(title));
    return column < 0 ? undefined : column;
  };

  const idColumn = headed("Identifier") ?? headings.findIndex(Boolean);
  const body = rows.flatMap((cells, row) => {
    const [, word, id] = IDENTIFIER.exec(cells[idColumn] ?? "") ?? [];
    return row > headingRow && word && id && isFilled(cells) ? [{ cells, row, id, word }] : [];
  });
  if (new Set(body.map(({ word }) => squashed(word))).size !== 1) return undefined;

  const valuesOf = (column: number): string[] => body.map(({ cells }) => cells[column] ?? "");
  if (wanted !== undefined && headed(wanted) === undefined)
    throw new UserError(
      `No column is named "${wanted}". Moodle's worksheet is for one assignment, and needs no --column.`,
    );
  const column = headed(wanted ?? "Grade") ?? gradeColumnOf(headings, valuesOf);
  const maximum = headed("Maximum Grade") ?? column + 1;
  const points = readPoints(valuesOf(maximum)[0] ?? "", `"${headings[maximum] ?? "Maximum Grade"}"`);

  // Under blind marking, only the status stands between the identifier and the grade.
  const nameColumn = headed("Full name") ?? (column - idColumn > 2 ? idColumn + 1 : idColumn);
  const students = body.map(({ cells, row, id }) => ({
    row,
    id,
    name: cells[nameColumn] ?? "",
    aliases: cells.slice(nameColumn + 1, column),
    late: /\d \w+ late\b/.test(cells[headed("Status") ?? -1] ?? ""),
  }));
  const last = headings.findLastIndex(Boolean);
  const commentColumn =
    headed("Feedback comments") ??
    (last > maximum && /feedback|[ck]omm?ent/i.test(headings[last] ?? "") ? last : undefined);
  return { system: "Moodle", headingRow, column, commentColumn, points, students };
}

/** The grade stands just before its maximum, which is one number all the way down. */
function gradeColumnOf(headings: string[], valuesOf: (column: number) => string[]): number {
  const isGrade = (column: number): boolean =>
    valuesOf(column).every((value) => value === "" || isNumber(value));
  const isMaximum = (column: number): boolean =>
    new Set(valuesOf(column)).size === 1 && valuesOf(column).every(isNumber);
  const found = headings.findLastIndex((_, column) => isGrade(column) && isMaximum(column + 1));
  if (found >= 0) return found;
  throw new UserError(
    "No column has one maximum grade for everyone, after the grade. The assignment must be graded in points, not on a scale.",
  );
}
