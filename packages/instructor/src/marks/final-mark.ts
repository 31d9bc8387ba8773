import type { CheckResult } from "@cgi-lab/cli/internal/check/marking.ts";
import { keyOf, LATE, TOTAL } from "./decisions.ts";
import type { Decision, Graded, Mark, Policy, Score } from "./graded.ts";

/**
 * The one place where a mark is worked out: the checks as the teacher left them, weighted by the policy, then points
 * added or taken, then the late penalty. A total that the teacher has set replaces all of that.
 */
export function finalMark(graded: Graded, decisions: Decision[] = [], policy: Policy = {}): Mark {
  const { results, leftOut = [], notMarked } = graded;
  const decided = (check: string): number | undefined =>
    decisions.find((each) => each.check === check)?.points;
  const points = results.map(({ sentence, status, weight }) =>
    notMarked !== undefined || leftOut.includes(sentence)
      ? null
      : (decided(sentence) ?? (status === "passed" ? weight : 0)),
  );
  const scoreIn = (tier: CheckResult["tier"]): Score => ({
    score:
      notMarked === undefined ? sum(results.map((each, n) => (each.tier === tier ? points[n] : 0))) : null,
    maxScore: sum(results.map((each) => (each.tier === tier ? each.weight : 0))),
  });
  const [core, extra] = [scoreIn("core"), scoreIn("extra")];
  const isLate = graded.late === true || Date.parse(graded.handedInAt ?? "") > Date.parse(policy.due ?? "");

  const total = decided(TOTAL);
  const { score, steps } =
    total === undefined
      ? workOut(core, extra, decisions, { ...policy, late: isLate ? policy.late : undefined })
      : { score: total, steps: [`The teacher set the total to ${total}.`] };
  const maxScore = sum([core.maxScore, extra.maxScore]);
  const comments = decisions.flatMap(({ check, comment }) =>
    comment === "" ? [] : ["", TOTAL, LATE].includes(check) ? comment : `On "${check}": ${comment}`,
  );

  const pressing = [
    ...(score === null ? ["It has no mark yet."] : []),
    ...decisions.flatMap((each) => doubtOf(each, graded)),
  ];
  const doubts = [...(graded.doubts ?? []), ...pressing];
  const isOverruled = decisions.some((each) => each.check !== "" && each.points !== undefined);
  const needsLook = score === null || (!graded.accepted && (isOverruled ? pressing : doubts).length > 0);
  return { score, maxScore, core, extra, points, isLate, steps, comments, decisions, doubts, needsLook };
}

function workOut(
  core: Score,
  extra: Score,
  decisions: Decision[],
  { late, extraShare }: Policy,
): Pick<Mark, "score" | "steps"> {
  if (core.score === null || extra.score === null) return { score: null, steps: [] };
  const maxScore = sum([core.maxScore, extra.maxScore]);
  const steps = [`Core checks: ${core.score} of ${core.maxScore} points.`];
  if (extra.maxScore > 0) steps.push(`Extra checks: ${extra.score} of ${extra.maxScore}.`);

  let score = core.score + extra.score;
  if (extraShare !== undefined && core.maxScore > 0 && extra.maxScore > 0) {
    const percent =
      ((100 - extraShare) * core.score) / core.maxScore + (extraShare * extra.score) / extra.maxScore;
    score = (percent / 100) * maxScore;
    steps.push(
      `Core carries ${100 - extraShare}% of the mark, which makes ${rounded(score)} of ${maxScore}.`,
    );
  }
  for (const { check, points } of decisions) {
    if (check !== "" || !points) continue;
    score += points;
    steps.push(`The teacher ${points > 0 ? "added" : "took off"} ${Math.abs(points)}.`);
  }
  score = Math.max(0, score);
  if (late && decisions.some(({ check }) => check === LATE)) {
    steps.push("The late penalty was waived.");
  } else if (late) {
    steps.push(`Late work loses ${late}%, which is ${rounded((score * late) / 100)}.`);
    score *= 1 - late / 100;
  }
  return { score: sum([score]), steps };
}

function doubtOf(decision: Decision, { outdated, results }: Graded): string[] {
  const { check, points = 0, comment } = decision;
  const change = outdated?.[keyOf(decision)];
  if (change) return [`Since your decision on "${check || comment || points}", ${change}.`];
  const weight = results.find(({ sentence }) => sentence === check)?.weight ?? Infinity;
  return points > weight ? [`You gave ${points} for "${check}", which is worth ${weight}.`] : [];
}

/** On a gradebook's scale. */
export function scaled({ score, maxScore }: Score, outOf: number): number | null {
  return score === null || maxScore === 0 ? null : rounded((score / maxScore) * outOf);
}

export function rounded(points: number): number {
  return Math.round(points * 100) / 100;
}

function sum(points: readonly (number | null | undefined)[]): number {
  return Number(points.reduce<number>((total, each) => total + (each ?? 0), 0).toFixed(6));
}
