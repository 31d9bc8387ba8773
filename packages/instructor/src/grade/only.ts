import type { HandIn, Identity } from "../intake/hand-in.ts";
import { joinedForms, nameKey, squashed, withDistinctNames } from "../intake/names.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { Graded } from "../marks/graded.ts";

/** The one whom `--only` means. */
export function pickStudent(handIns: readonly HandIn[], wanted: string): HandIn {
  return theOne(thoseCalled(wanted, handIns), wanted, handIns);
}

/** Undefined for a newcomer. The work may now lie in a folder of the teacher's own, under any of their names. */
function earlierSelf(earlier: readonly Graded[], { student, id }: Identity): Graded | undefined {
  if (id && earlier.some((each) => each.id?.system === id.system)) {
    const same = earlier.find((each) => each.id?.system === id.system && each.id.value === id.value);
    return same ?? earlier.find((each) => !each.id && each.student === student);
  }
  const found = thoseCalled(student, earlier);
  return found.length > 0 ? theOne(found, student, earlier) : undefined;
}

/** The class with one student's new mark. Who the student is stays as the download had it. */
export function withNewMark(earlier: readonly Graded[], graded: Graded): Graded[] {
  const old = earlierSelf(earlier, graded);
  if (!old) return withDistinctNames([...earlier, graded]);
  const { student, id, aliases, team } = old;
  const late = graded.id ? graded.late : old.late;
  return earlier.map((each) => (each === old ? { ...graded, student, id, aliases, team, late } : each));
}

/** By the name in the reports, or else by an id, a login or the name in any spelling. */
function thoseCalled<Student extends Identity>(wanted: string, students: readonly Student[]): Student[] {
  const isSpelling = (name: string): boolean =>
    nameKey(name) === nameKey(wanted) ||
    joinedForms(name).includes(squashed(wanted)) ||
    joinedForms(wanted).includes(squashed(name));
  const ways: ((each: Student) => boolean)[] = [
    ({ student }) => student === wanted.normalize(),
    ({ student, id, aliases }) => id?.value === wanted || [student, ...aliases].some(isSpelling),
  ];
  return ways.map((way) => students.filter(way)).find((some) => some.length > 0) ?? [];
}

function theOne<Student extends Identity>(
  found: Student[],
  wanted: string,
  all: readonly Student[],
): Student {
  if (found[0] && found.length === 1) return found[0];
  const names = (found.length > 0 ? found : all)
    .map(({ student }) => student)
    .sort()
    .join(", ");
  throw new UserError(
    `${found.length > 0 ? "More than one" : "No"} student is called "${wanted}". Choose from: ${names}.`,
  );
}
