import { scoreOf, type CheckResult, type Marking } from "../check/assignment.ts";
import { indent, printable } from "../text.ts";

const MARKS = { passed: "✓", failed: "✗", skipped: "-" };

/** Why a check did not pass; empty if it did. */
export function explain({ failure, reason }: CheckResult): string {
  if (!failure) return reason ? `Skipped. ${reason}` : "";
  const parts = {
    Request: failure.request,
    Expected: failure.expected,
    Got: failure.actual,
    Hint: failure.hint,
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

export function formatMarking({ source, problem, notes, results }: Marking): string {
  if (problem) return printable(problem);
  const lines = [`Checking ${source ?? ""}`, ...notes.map((note) => `Note: ${note}`)].map(printable);
  for (const tier of ["core", "extra"] as const) {
    const ofTier = results.filter((result) => result.tier === tier);
    if (ofTier.length > 0)
      lines.push("", `${tier === "core" ? "Core" : "Extra"}: ${fraction(results, tier)}`);
    for (const result of ofTier) {
      lines.push(`  ${MARKS[result.status]} ${result.sentence}`);
      if (result.status !== "passed") lines.push(indent(explain(result), 6));
    }
  }
  return lines.join("\n");
}
