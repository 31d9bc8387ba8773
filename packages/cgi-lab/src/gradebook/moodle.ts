import { nameKey } from "../intake/names.ts";
import { UserError } from "../user-error.ts";
import type { Layout } from "./gradebook.ts";
import { isNumber, readPoints } from "./numbers.ts";

/** `Participant 123`, `Teilnehmer/in123`. */
const IDENTIFIER = /^(\p{L}\D*)(\d+)$/u;

/**
 * Undefined for a sheet that is not Moodle's grading worksheet. Its headings follow the site's language and its
 * columns the site's settings, so they are known by what they hold.
 */
export function moodleLayout(rows: string[][], wanted?: string): Layout | undefined {
  const isFilled = (row: string[]): boolean => row.filter(Boolean).length > 2;
  const headingRow = rows.findIndex(isFilled);
  const headings = rows[headingRow] ?? [];
  const first = headings.findIndex(Boolean);
  const body = rows.flatMap((cells, row) => {
    const [, word, id] = IDENTIFIER.exec(cells[first] ?? "") ?? [];
    return row > headingRow && word && id && isFilled(cells) ? [{ cells, row, id, word }] : [];
  });
  if (body.length === 0 || body.some(({ word }) => nameKey(word) !== nameKey(body[0]?.word ?? "")))
    return undefined;

  const valuesOf = (column: number): string[] => body.map(({ cells }) => cells[column] ?? "");
  const column = wanted === undefined ? gradeColumnOf(headings, valuesOf) : columnNamed(headings, wanted);
  const points = readPoints(valuesOf(column + 1)[0] ?? "", `"${headings[column + 1] ?? "Maximum Grade"}"`);

  const students = body.map(({ cells, row, id }) => {
    // Under blind marking, only the status stands between the identifier and the grade.
    const [name = "", ...aliases] = cells.slice(column - first > 2 ? first + 1 : first, column);
    return { row, id, name, aliases };
  });
  return { system: "Moodle", headingRow, column, points, students };
}

/** The grade stands just before its maximum, which is one number all the way down. */
function gradeColumnOf(headings: string[], valuesOf: (column: number) => string[]): number {
  const english = headings.findIndex((heading) => nameKey(heading) === "grade");
  if (english >= 0) return english;
  const column = headings.findLastIndex((_, column) => {
    const [maximum = "", ...others] = new Set(valuesOf(column + 1));
    return (
      isNumber(maximum) &&
      others.length === 0 &&
      valuesOf(column).every((value) => value === "" || isNumber(value))
    );
  });
  if (column >= 0) return column;
  throw new UserError(
    "No column holds a maximum grade. The assignment must be graded in points, not on a scale.",
  );
}

function columnNamed(headings: string[], wanted: string): number {
  const column = headings.findIndex((heading) => nameKey(heading) === nameKey(wanted));
  if (column >= 0) return column;
  throw new UserError(
    `No column is named "${wanted}". Moodle's worksheet is for one assignment, and needs no --column.`,
  );
}
