import type { Gradebook } from "../gradebook/gradebook.ts";
import { absentFrom, matchStudents } from "../gradebook/match.ts";
import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import { DecisionsFile } from "../marks/decisions-file.ts";
import { finalMark } from "../marks/final-mark.ts";
import type { Decision, Marked, MarkedClass } from "../marks/graded.ts";
import type { LastRun } from "./last-run.ts";

/** The decisions on a run. They may name a check that it no longer has. */
export function decisionsOn(run: LastRun, out: string, assignment: string): DecisionsFile {
  return new DecisionsFile(out, assignment, { students: run.students, checks: checksKnownTo(run) });
}

export function checksKnownTo({ students, formerChecks = [] }: LastRun): string[] {
  return [...(students[0]?.results ?? []).map(({ sentence }) => sentence), ...formerChecks];
}

/** Brings together what the checks found, what the gradebook knows and what the teacher decided. */
export function markClass(
  assignment: string,
  { seed, policy = {}, students, alike = [] }: LastRun,
  decisions: ReadonlyMap<string, Decision[]>,
  gradebook?: Gradebook,
): MarkedClass {
  const matches = gradebook && matchStudents(gradebook, students);
  const matchesOf = groupBy(matches ?? [], ([, { student }]) => student);
  const marked = students.map((each): Marked => {
    const rows = matchesOf.get(each.student)?.map(([row]) => row) ?? [];
    const graded = rows.some(({ late }) => late) ? { ...each, late: true } : each;
    const fullName = rows.map(({ name }) => name).join("; ") || undefined;
    return { ...graded, fullName, mark: finalMark(graded, decisions.get(each.student), policy) };
  });
  marked.sort((a, b) => Number(b.mark.needsLook) - Number(a.mark.needsLook));
  const absent = gradebook && matches ? absentFrom(gradebook, matches) : [];
  return { assignment, seed, policy, students: marked, alike, absent, outOf: gradebook?.points };
}
