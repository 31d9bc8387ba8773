import type { CheckResult } from "./marking.ts";

export function scoreOf(
  results: readonly CheckResult[],
  tier?: CheckResult["tier"],
): { score: number; maxScore: number } {
  const counted = results.filter((result) => (tier ?? result.tier) === result.tier);
  const sum = (some: CheckResult[]): number =>
    Number(some.reduce((total, { weight }) => total + weight, 0).toFixed(6));
  return { score: sum(counted.filter(({ status }) => status === "passed")), maxScore: sum(counted) };
}
