// How the teacher's decisions come through a regrade.
import type { Identity } from "../intake/hand-in.ts";
import { DecisionsFile } from "../marks/decisions-file.ts";
import type { Decision, Graded } from "../marks/graded.ts";
import { afterRegrade } from "../marks/regrade.ts";
import { checksKnownTo } from "./marked-class.ts";
import type { Plan } from "./plan.ts";

type Decisions = ReadonlyMap<string, Decision[]>;

/** By student. A row may name a check that only the last run had. */
export function readDecisions({ assignment, out, last }: Plan, students: readonly Identity[]): Decisions {
  const checks = [...assignment.checks.map(({ sentence }) => sentence), ...(last ? checksKnownTo(last) : [])];
  return new DecisionsFile(out, assignment.name, { students, checks }).byStudent();
}

export function withChanges(
  students: readonly Graded[],
  { run, last }: Plan,
  decisions: Decisions,
): Graded[] {
  const before = new Map(last?.students.map((each) => [each.student, each]));
  const rewritten = Object.entries(last?.checkDigests ?? {}).flatMap(([sentence, digest]) =>
    digest === run.checkDigests?.[sentence] ? [] : sentence,
  );
  return students.map((each) =>
    afterRegrade(each, before.get(each.student), decisions.get(each.student) ?? [], rewritten),
  );
}

export function formerChecks({ assignment, last }: Plan, decisions: Decisions): string[] {
  const named = new Set([...decisions.values()].flat().map(({ check }) => check));
  for (const { sentence } of assignment.checks) named.delete(sentence);
  return last ? checksKnownTo(last).filter((sentence) => named.has(sentence)) : [];
}
