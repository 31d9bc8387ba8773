import type { CheckResult, Marking } from "../marking.ts";
import { scoreOf } from "../score.ts";
import { indent, plural, printable } from "../../base/text.ts";

const MARKS = { passed: "✓", failed: "✗", skipped: "-" };

/** Why a check did not pass; empty if it did. */
export function explain({ failure, reason }: CheckResult): string {
  if (!failure) return reason ? `Skipped. ${reason}` : "";
  const parts = {
    Request: failure.request,
    Expected: failure.expected,
    Got: failure.actual,
    Hint: failure.hint,
    ...(failure.lesson && { Lesson: failure.lesson.link }),
    ...(failure.replay && { Replay: failure.replay }),
  };
  const lines = Object.entries(parts).map(
    ([label, text]) => `${label}:`.padEnd(10) + indent(printable(text), 10).trimStart(),
  );
  return lines.join("\n");
}

export function fraction(results: readonly CheckResult[], tier?: CheckResult["tier"]): string {
  const { score, maxScore } = scoreOf(results, tier);
  return `${score}/${maxScore}`;
}

export function formatMarking(marking: Marking): string {
  const { source, problem, notMarked, notes, results, seed, leftOut = [], doubts = [] } = marking;
  if (problem) return printable(notMarked ? `Not marked. ${notMarked}` : problem);
  const heading = `Checking ${source ?? ""}${seed === undefined ? "" : `, with seed ${seed}`}`;
  const lines = [
    heading,
    ...notes.map((note) => `Note: ${note}`),
    ...doubts.map((doubt) => `Doubt: ${doubt}`),
  ].map(printable);
  for (const tier of ["core", "extra"] as const) {
    const ofTier = results.filter((result) => result.tier === tier && !leftOut.includes(result.sentence));
    if (ofTier.length > 0)
      lines.push("", `${tier === "core" ? "Core" : "Extra"}: ${fraction(results, tier)}`);
    for (const result of ofTier) {
      lines.push(`  ${MARKS[result.status]} ${labelOf(result)}`);
      if (result.status !== "passed") lines.push(indent(explain(result), 6));
    }
  }
  if (leftOut.length > 0) lines.push("", "Left out of the total:");
  for (const { sentence, reason = "" } of results)
    if (leftOut.includes(sentence)) lines.push(`  - ${sentence}`, indent(reason, 6));
  return lines.join("\n");
}

function labelOf({ sentence, weight, hidden }: CheckResult): string {
  const remarks = [...(weight === 1 ? [] : [plural(weight, "point")]), ...(hidden ? ["hidden"] : [])];
  return remarks.length > 0 ? `${sentence} (${remarks.join(", ")})` : sentence;
}
