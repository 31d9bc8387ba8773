import type { CheckResult } from "./marking.ts";

type Scored = Pick<CheckResult, "tier" | "weight" | "status">;

export function scoreOf(
  results: readonly Scored[],
  tier?: CheckResult["tier"],
): { score: number; maxScore: number } {
  const counted = results.filter((result) => (tier ?? result.tier) === result.tier);
  const sum = (some: Scored[]): number =>
    Number(some.reduce((total, { weight }) => total + weight, 0).toFixed(6));
  return { score: sum(counted.filter(({ status }) => status === "passed")), maxScore: sum(counted) };
}
