import { rounded, scaled } from "./final-mark.ts";
import type { Mark, MarkedClass, Policy, Score } from "./graded.ts";

export const NOT_MARKED = "not marked";

export function fractionOf({ score, maxScore }: Score, otherwise = NOT_MARKED): string {
  return score === null ? otherwise : `${rounded(score)}/${maxScore}`;
}

/** For the student: the mark on the gradebook's scale, and how it came about. */
export function markInWords(mark: Mark, outOf = mark.maxScore): string[] {
  const value = scaled(mark, outOf);
  if (value === null) return [];
  const scaling = outOf === mark.maxScore ? [] : [`${fractionOf(mark)} is scaled to ${outOf}.`];
  return [`Mark: ${value} of ${outOf}.`, ...mark.steps, ...scaling];
}

/** What the teacher should know of a run, a line each. `before` is the last run's policy. */
export function summaryOf(marked: MarkedClass, before: Policy = {}): string[] {
  const { students, policy } = marked;
  const core = worthOfCore(marked);
  const late = students.filter(({ mark }) => mark.isLate).length;
  const timeless = students.filter(({ handedInAt }) => handedInAt === undefined).length;
  const flags = { "--late": "late", "--due": "due", "--extra-share": "extraShare" } as const;
  const dropped = Object.entries(flags).filter(
    ([, key]) => before[key] !== undefined && policy[key] === undefined,
  );
  return [
    isolationOf(students),
    core ? `${core}${policy.extraShare === undefined ? " --extra-share changes that." : ""}` : [],
    policy.late === undefined ? [] : `Late work loses ${policy.late}%. Known to be late: ${late}.`,
    policy.late !== undefined && late === 0 && students.some(({ id }) => id?.system === "Moodle")
      ? "Moodle's lateness is read only from a worksheet in English, given with --gradebook."
      : [],
    policy.due !== undefined && timeless > 0
      ? `The download has no time for ${timeless} of the students, so --due does not touch them.`
      : [],
    dropped.map(([flag, key]) => `The last run had ${flag} ${before[key] ?? ""}, and this one has not.`),
    looksNeeded(marked),
  ].flat();
}

export function looksNeeded({ students }: MarkedClass): string {
  const count = students.filter(({ mark }) => mark.needsLook).length;
  return count === 0
    ? "No mark needs a look."
    : `${count} ${count === 1 ? "mark needs" : "marks need"} a look.`;
}

/** Undefined where there are no extra checks. */
export function worthOfCore({ students, policy, outOf }: MarkedClass): string | undefined {
  const mark = students.find(({ leftOut }) => !leftOut)?.mark ?? students[0]?.mark;
  if (!mark || mark.extra.maxScore === 0) return undefined;
  const share =
    policy.extraShare === undefined ? mark.core.maxScore / mark.maxScore : 1 - policy.extraShare / 100;
  const full = outOf ?? mark.maxScore;
  if (share === 1) return `All of core is worth the full ${full}. The extra checks do not count.`;
  return `All of core is worth ${rounded(share * full)} of ${full}, and the extra checks carry the rest.`;
}

export function isolationOf(students: readonly { isolated?: boolean }[]): string {
  const [inside, outside] = [true, false].map(
    (value) => students.filter(({ isolated }) => isolated === value).length,
  );
  if (inside && outside) return `The run was not isolated for ${outside} of the students.`;
  if (outside) return "The run was not isolated.";
  return inside ? "The run was isolated." : "No isolation is recorded for this run.";
}
