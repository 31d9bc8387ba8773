import type { HandIn, Identity } from "../intake/hand-in.ts";
import { nameKey, squashed, withDistinctNames } from "../intake/names.ts";
import { UserError } from "../user-error.ts";
import type { Graded } from "./graded.ts";

/** The one whom `--only` means: by the name in the reports, or else by an id, a login or the name in any spelling. */
export function pickStudent(handIns: readonly HandIn[], wanted: string): HandIn {
  const isSpelling = (name: string): boolean =>
    nameKey(name) === nameKey(wanted) || squashed(name) === squashed(wanted);
  const ways: ((each: HandIn) => boolean)[] = [
    ({ student }) => student === wanted.normalize(),
    ({ student, id, aliases }) => id?.value === wanted || [student, ...aliases].some(isSpelling),
  ];
  const found = ways.map((way) => handIns.filter(way)).find((some) => some.length > 0) ?? [];
  if (found[0] && found.length === 1) return found[0];
  const names = (found.length > 0 ? found : handIns)
    .map(({ student }) => student)
    .sort()
    .join(", ");
  throw new UserError(
    `${found.length > 0 ? "More than one" : "No"} student is called "${wanted}". Choose from: ${names}.`,
  );
}

/**
 * The class with one student's new mark. The work may now come from a folder of the teacher's own, so who the
 * student is stays as the download had it.
 */
export function withNewMark(earlier: readonly Graded[], graded: Graded): Graded[] {
  const old = earlier.find((each) => isSamePerson(each, graded));
  if (!old) return withDistinctNames([...earlier, graded]);
  const { student, id, aliases, team } = old;
  const late = graded.id ? graded.late : old.late;
  return earlier.map((each) => (each === old ? { ...graded, student, id, aliases, team, late } : each));
}

function isSamePerson(one: Identity, other: Identity): boolean {
  const [a, b] = [one.id, other.id];
  return a && a.system === b?.system ? a.value === b.value : one.student === other.student;
}
