import type { Given } from "../intake/own-work.ts";
import { findAlike, type AlikePair, type Work } from "../likeness/alike.ts";
import type { Graded } from "./graded.ts";

/** Points out work that is like a classmate's or like the course's own solution. No mark changes. */
export function withPointers(
  graded: readonly Graded[],
  given: Given,
): { students: Graded[]; alike: AlikePair[] } {
  const students = new Map(
    graded.map((each) => [each.student, { ...each, pointers: solutionPointers(each, given) }]),
  );
  const alike: AlikePair[] = [];
  for (const pair of findAlike(graded.map(workOf), [given.starter])) {
    const [one, other] = pair.sides.map(({ name }) => students.get(name));
    if (!one || !other || (one.team !== undefined && one.team === other.team)) continue;
    one.pointers.push(`Alike: ${other.student} (${percent(pair.share)}).`);
    other.pointers.push(`Alike: ${one.student} (${percent(pair.share)}).`);
    alike.push(pair);
  }
  return { students: [...students.values()], alike };
}

/** One at a time: among the whole class, what many have copied would count as a common idiom. */
function solutionPointers(graded: Graded, { solution, starter }: Given): string[] {
  const [pair] = findAlike([{ name: "the solution", files: solution }, workOf(graded)], [starter]);
  return pair ? [`Like the course's own solution (${percent(pair.share)}).`] : [];
}

function workOf({ student, code }: Graded): Work {
  return { name: student, files: new Map(Object.entries(code)) };
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}
