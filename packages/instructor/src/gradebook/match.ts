import type { Identity } from "../intake/hand-in.ts";
import { joinedForms, nameKey, wordsOf } from "../intake/names.ts";
import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import type { Enrolled, Gradebook } from "./gradebook.ts";

/** Finds each student's row. Where there is any doubt there is no match: a mark must never go to a namesake. */
export function matchStudents<Student extends Identity>(
  { system, sheet, students: enrolled }: Gradebook,
  students: readonly Student[],
): Map<Enrolled, Student> {
  const byId = indexBy(enrolled, ({ id }) => [plainId(id)]);
  const byAlias = indexBy(enrolled, ({ aliases }) => aliases.flatMap(aliasKeys));
  const byName = indexBy(enrolled, ({ name }) => [nameKey(name), ...joinedForms(name)]);

  const byGroup = indexBy(enrolled, ({ aliases }) => aliases.map(nameKey));

  /** In a code page that was not recognised, only the ASCII letters and the length of a name can be compared. */
  const isMisread = (row: Enrolled, name: string): boolean =>
    !sheet.encoding.startsWith("UTF") && row.name.replace(/[^ -~]/g, "?") === name.replace(/[^ -~]/g, "?");

  /** Moodle names a group's folder by the group's number, which may be some participant's too. So the name must fit. */
  const moodleRows = (id: string, name: string): Enrolled[] => {
    const own = theOnly(byId(plainId(id)));
    if (own.some((row) => nameKey(row.name) === nameKey(name))) return own;
    const members = byGroup(nameKey(name));
    return members.length > 0
      ? members
      : own.filter((row) => couldBeCalled(row, name) || isMisread(row, name));
  };

  const rowsOf = ({ id, aliases }: Student): Enrolled[] => {
    if (id?.system === system)
      return system === "Moodle" ? moodleRows(id.value, aliases[0] ?? "") : theOnly(byId(plainId(id.value)));
    const logins = aliases
      .filter((alias) => alias.includes("@"))
      .map((email) => plainId(email.replace(/@.*/, "")));
    const byLogin = logins.flatMap((login) =>
      byAlias(login).filter((row) => row.aliases.map(plainId).includes(login)),
    );
    const guesses = [
      ...aliases.map((alias) => byAlias(plainId(alias))),
      ...aliases.map((alias) => byName(nameKey(alias))),
      byLogin,
      // A folder of the teacher's own may be named by the gradebook's id.
      ...(id ? [] : aliases.map((alias) => byId(plainId(alias)))),
    ];
    const found = guesses.find((rows) => rows.length > 0) ?? [];
    return theOnly(found.length > 1 ? found.filter((row) => byLogin.includes(row)) : found);
  };

  const claims = students.flatMap((student) => rowsOf(student).map((row) => ({ row, student })));
  const undisputed = [...groupBy(claims, ({ row }) => String(row.row)).values()].filter(
    (some) => some.length === 1,
  );
  return new Map(undisputed.map(([{ row, student }]) => [row, student]));
}

/** The names of those whom no work was matched with. */
export function absentFrom({ students }: Gradebook, matches: ReadonlyMap<Enrolled, unknown>): string[] {
  return students.filter((row) => !matches.has(row) && !row.isStandIn).map(({ name }) => name);
}

function theOnly(rows: Enrolled[]): Enrolled[] {
  return rows.length === 1 ? rows : [];
}

/** One of the two may have a middle name more. Under blind marking, a row's name ends in its number. */
function couldBeCalled(row: Enrolled, name: string): boolean {
  const [own, other] = [wordsOf(row.name), wordsOf(name)];
  return (
    row.name.endsWith(row.id) ||
    own.every((word) => other.includes(word)) ||
    other.every((word) => own.includes(word))
  );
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
