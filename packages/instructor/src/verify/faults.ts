// What can be wrong with an assignment, given its marks under several seeds. Each fault is named once.
import type { Check } from "@cgi-lab/cli/internal/check/check.ts";
import type { CheckResult, Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import { explain } from "@cgi-lab/cli/internal/check/report/text.ts";

/** For a program that should pass. */
export function checksLost(markings: readonly Marking[]): string[] {
  const faults = new Map<string, string>();
  for (const { problem, results, seed = "" } of markings) {
    if (problem !== undefined) return [problem];
    for (const result of results.filter(
      ({ status, sentence }) => status !== "passed" && !faults.has(sentence),
    ))
      faults.set(result.sentence, `With seed ${seed} it loses: ${labelOf(result)}\n${explain(result)}`);
  }
  return [...faults.values()];
}

/** For the starter. One that cannot run earns nothing, but one that cannot be marked here proves nothing. */
export function pointsEarned(markings: readonly Marking[], checks: readonly Check[]): string[] {
  const isHeader = (index: number): boolean => checks[index]?.about === "header";
  const faults = markings.flatMap(
    ({ notMarked, results }) =>
      notMarked ??
      results
        .filter(({ status, weight }, index) => status === "passed" && weight > 0 && !isHeader(index))
        .map((result) => `It passes: ${labelOf(result)}`),
  );
  return [...new Set(faults)];
}

/** For a mistake. One that cannot run shows nothing about the checks. */
export function escapes(markings: readonly Marking[]): string[] {
  const problem = markings.find((marking) => marking.problem !== undefined)?.problem;
  if (problem !== undefined) return [`It could not be tried. ${problem}`];
  const seeds = markings.filter((marking) => failedIn(marking).length === 0).map(({ seed }) => seed);
  return seeds.length === 0 ? [] : [`No core check catches it with seed ${seeds.join(" or ")}.`];
}

export function caughtBy(markings: readonly Marking[]): string[] {
  const labels = markings.flatMap(failedIn).map(labelOf);
  return [...new Set(labels)].map((label) => {
    const times = labels.filter((each) => each === label).length;
    return `Caught by: ${label}${times < markings.length ? ` (with ${times} of ${markings.length} seeds)` : ""}`;
  });
}

/** Markdown's own signs and line breaks may stand anywhere in a sentence. */
export function sentencesLacking(lesson: string, checks: readonly Check[]): string[] {
  const bare = (text: string): string => text.replace(/[\s\\`*_]/g, "");
  return checks
    .filter(({ hidden, sentence }) => !hidden && !bare(lesson).includes(bare(sentence)))
    .map(({ sentence }) => `README.md lacks: ${sentence}`);
}

function failedIn({ results }: Marking): CheckResult[] {
  return results.filter(({ status }) => status === "failed");
}

function labelOf({ sentence, hidden }: CheckResult): string {
  return hidden ? `${sentence} (hidden)` : sentence;
}
