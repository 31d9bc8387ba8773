import { squashed, wordsOf } from "../intake/names.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { Layout } from "./gradebook.ts";
import { readPoints } from "./numbers.ts";

const ID_SUFFIX = / ?\((\d+)\)$/;
const ALIAS_HEADINGS = ["sisuserid", "sisloginid", "integrationid"];

/** Undefined for a sheet that is not Canvas's. Its headings are English in every language. */
export function canvasLayout(rows: string[][], assignment: string, wanted?: string): Layout | undefined {
  const headingRow = rows.findIndex((row) => {
    const keys = row.map(squashed);
    return keys.includes("id") && (keys.includes("student") || keys.includes("lastname"));
  });
  const headings = rows[headingRow];
  if (!headings) return undefined;
  const keys = headings.map(squashed);
  const cellsOf = (row: string[], wantedKeys: string[]): string[] =>
    wantedKeys.map((key) => row[keys.indexOf(key)] ?? "").filter(Boolean);

  // A row about posting policies may stand above this one.
  const pointsRow = rows.find((row) => row.some((cell) => squashed(cell) === "pointspossible"));
  if (!pointsRow) throw new UserError('It has no row "Points Possible". Export it from Canvas again.');
  const column = columnOf(headings, pointsRow, assignment, wanted);

  const students = rows.flatMap((cells, row) => {
    const [id = ""] = cellsOf(cells, ["id"]);
    const name = cellsOf(cells, ["student", "lastname", "firstname"]).join(", ");
    const aliases = cellsOf(cells, ALIAS_HEADINGS);
    if (row <= headingRow || !/^\d/.test(id)) return [];
    const isStandIn = name === "Student, Test" || aliases.some((alias) => /^[\da-f]{40}$/.test(alias));
    return [{ row, name, id, aliases, isStandIn }];
  });
  const points = readPoints(pointsRow[column] ?? "", `"Points Possible" of "${headings[column] ?? ""}"`);
  return { system: "Canvas", headingRow, column, points, students };
}

/** The column with that very title, or else the only one that has its words, as `Lab 2: addup (123)` has. */
function columnOf(headings: string[], pointsRow: string[], assignment: string, wanted?: string): number {
  // The totals are "(read only)".
  const columns = headings
    .map((heading, index) => ({
      heading,
      index,
      title: heading.replace(ID_SUFFIX, ""),
      points: pointsRow[index] ?? "",
    }))
    .filter(({ heading, points }) => ID_SUFFIX.test(heading) || !/^(\(.*\)|points possible|)$/i.test(points));
  const name = wanted ?? assignment;
  const ways: ((column: (typeof columns)[number]) => boolean)[] = [
    ({ heading }) => heading === name,
    ({ heading, title }) =>
      [heading, title].map(squashed).includes(squashed(name)) || ID_SUFFIX.exec(heading)?.[1] === name,
    ({ title }) => runsOf(wordsOf(title)).includes(squashed(name)),
  ];
  const found = ways.map((way) => columns.filter(way)).find((some) => some.length > 0) ?? [];
  if (found[0] && found.length === 1) return found[0].index;

  const choices = (found.length > 0 ? found : columns).map(({ heading }) => `\n  ${heading}`).join("");
  const trouble = `${found.length > 0 ? "More than one" : "No"} column is named like "${name}".`;
  throw new UserError(
    choices ? `${trouble} Give --column with one of:${choices}` : `${trouble} It has no assignment at all.`,
  );
}

/** Each run of neighbouring words, written as one: `add up` holds `addup`, but `statistics` does not hold `stats`. */
function runsOf(words: string[]): string[] {
  return words.flatMap((_, start) =>
    words.slice(start).map((_, n) => words.slice(start, start + n + 1).join("")),
  );
}
