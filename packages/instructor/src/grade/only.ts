import { theOneCalled, thoseCalled } from "../intake/called.ts";
import type { Identity } from "../intake/hand-in.ts";
import { withDistinctNames } from "../intake/names.ts";
import type { Graded } from "../marks/graded.ts";

/** Undefined for a newcomer. The work may now lie in a folder of the teacher's own, under any of their names. */
function earlierSelf(earlier: readonly Graded[], { student, id }: Identity): Graded | undefined {
  if (id && earlier.some((each) => each.id?.system === id.system)) {
    const same = earlier.find((each) => each.id?.system === id.system && each.id.value === id.value);
    return same ?? earlier.find((each) => !each.id && each.student === student);
  }
  return thoseCalled(student, earlier).length > 0 ? theOneCalled(student, earlier) : undefined;
}

/** The class with one student's new mark. Who the student is, and when they handed in, stays as the download had it. */
export function withNewMark(earlier: readonly Graded[], graded: Graded): Graded[] {
  const old = earlierSelf(earlier, graded);
  if (!old) return withDistinctNames([...earlier, graded]);
  const { student, id, aliases, team } = old;
  const { late, handedInAt, upload } = graded.id ? graded : old;
  return earlier.map((each) =>
    each === old ? { ...graded, student, id, aliases, team, late, handedInAt, upload } : each,
  );
}
