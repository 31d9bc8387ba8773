import type { Identity } from "../intake/hand-in.ts";
import { joinedForms, nameKey } from "../intake/names.ts";
import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import type { Enrolled, Gradebook } from "./gradebook.ts";

/** Finds each student's row. Where there is any doubt there is no match: a mark must never go to a namesake. */
export function matchStudents<Student extends Identity>(
  { system, students: enrolled }: Gradebook,
  students: readonly Student[],
): Map<Enrolled, Student> {
  const byId = indexBy(enrolled, ({ id }) => [plainId(id)]);
  const byAlias = indexBy(enrolled, ({ aliases }) => aliases.flatMap(aliasKeys));
  const byName = indexBy(enrolled, ({ name }) => [nameKey(name), ...joinedForms(name)]);

  const rowsOf = ({ id, aliases }: Student): Enrolled[] => {
    if (id?.system === system) {
      const rows = byId(plainId(id.value));
      // Moodle names a group's folder by the group's number, which may be some participant's too.
      const isGroup =
        system === "Moodle" &&
        aliases.some((name) => byAlias(plainId(name)).length > 0 && byName(nameKey(name)).length === 0);
      return isGroup ? [] : rows;
    }
    const guesses = [
      ...aliases.map((alias) => byAlias(plainId(alias))),
      ...aliases.map((alias) => byName(nameKey(alias))),
      // A folder of the teacher's own may be named by the gradebook's id.
      ...(id ? [] : aliases.map((alias) => byId(plainId(alias)))),
    ];
    return guesses.find((rows) => rows.length > 0) ?? [];
  };

  const claims = students.flatMap((student) => {
    const [row, ...others] = rowsOf(student);
    return row && others.length === 0 ? [{ row, student }] : [];
  });
  const undisputed = [...groupBy(claims, ({ row }) => String(row.row)).values()].filter(
    (some) => some.length === 1,
  );
  return new Map(undisputed.map(([{ row, student }]) => [row, student]));
}

function indexBy(rows: Enrolled[], keysOf: (row: Enrolled) => string[]): (key: string) => Enrolled[] {
  const entries = rows.flatMap((row) =>
    [...new Set(keysOf(row))].filter(Boolean).map((key) => ({ key, row })),
  );
  const groups = groupBy(entries, ({ key }) => key);
  return (key) => groups.get(key)?.map(({ row }) => row) ?? [];
}

/** A spreadsheet drops a number's leading zeros, and may add `.0` or separate its thousands. */
function plainId(id: string): string {
  const number = id.replace(/[.,]0{1,2}$/, "").replace(/[., ]/g, "");
  return /^\d+$/.test(number) ? number.replace(/^0+(?=.)/, "") : id.toLowerCase();
}

/** A login is often the start of an email address. */
function aliasKeys(alias: string): string[] {
  return [alias, alias.replace(/@.*/, "")].map(plainId);
}
