import { styleText } from "node:util";
import { COMMAND } from "../../base/lab.ts";
import { passesCore, type CheckResult, type Marking } from "../marking.ts";
import { scoreOf } from "../score.ts";
import { indent, plural, printable, shorten } from "../../base/text.ts";

export const MARKS = { passed: "✓", failed: "✗", skipped: "-" };
const COLOURS = { passed: "green", failed: "red", skipped: "dim" } as const;

/** Not in a pipe, and not under NO_COLOR. */
export function hasColour(): boolean {
  return process.stdout.isTTY && !process.env.NO_COLOR && process.stdout.hasColors();
}

function painted(style: Parameters<typeof styleText>[0], text: string): string {
  return hasColour() ? styleText(style, text) : text;
}

/** The one to mend first: a core check comes before an extra. */
export function firstFailure(results: readonly CheckResult[]): CheckResult | undefined {
  const failed = results.filter(({ failure }) => failure);
  return failed.find(({ tier }) => tier === "core") ?? failed[0];
}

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

/** Names every check. The first failure is told in full, and the others briefly. */
export function formatMarking(marking: Marking): string {
  const { source, problem, notMarked, notes, results, seed, leftOut = [], doubts = [] } = marking;
  if (problem) return printable(notMarked ? `Not marked. ${notMarked}` : problem);
  const heading = `Checking ${source ?? ""}${seed === undefined ? "" : `, with seed ${seed}`}`;
  const lines = [
    heading,
    ...notes.map((note) => `Note: ${note}`),
    ...doubts.map((doubt) => `Doubt: ${doubt}`),
  ].map(printable);
  const first = firstFailure(results);
  const hints = new Set([first?.failure?.hint]);
  for (const tier of ["core", "extra"] as const) {
    const ofTier = results.filter((result) => result.tier === tier && !leftOut.includes(result.sentence));
    if (ofTier.length > 0)
      lines.push("", painted("bold", `${tier === "core" ? "Core" : "Extra"}: ${fraction(results, tier)}`));
    for (const result of ofTier) {
      lines.push(`  ${painted(COLOURS[result.status], MARKS[result.status])} ${labelOf(result)}`);
      if (result === first) lines.push(indent(explain(result), 6));
      else if (result.status !== "passed") lines.push(painted("dim", indent(briefly(result, hints), 6)));
    }
  }
  if (leftOut.length > 0) lines.push("", "Left out of the total:");
  for (const { sentence, reason = "" } of results)
    if (leftOut.includes(sentence)) lines.push(`  - ${sentence}`, indent(reason, 6));
  return lines.join("\n");
}

export function formatScore(marking: Marking, name: string): string {
  const { results, problem } = marking;
  if (marking.notMarked) return `${name} could not be marked.`;
  const tiers = (["core", "extra"] as const).filter((tier) => results.some((result) => result.tier === tier));
  const score = `Score for ${name}: ${fraction(results)} (${tiers.map((tier) => `${tier} ${fraction(results, tier)}`).join(", ")})`;
  return painted(["bold", !problem && passesCore(marking) ? "green" : "red"], score);
}

/** `name` is the assignment, if this was the work that `handin` would take for it. */
export function formatNextStep(marking: Marking, name?: string): string {
  if (marking.problem) return "Next: mend what keeps the program from running, as it says above.";
  const { results, leftOut = [] } = marking;
  const unmet =
    firstFailure(results) ??
    results.find(({ status, sentence }) => status !== "passed" && !leftOut.includes(sentence));
  const handIn = `hand in${name ? ` with ${COMMAND} handin ${name}` : ""}`;
  if (!unmet) return `Next: every check passes, so ${handIn}`;
  const lesson = unmet.failure?.lesson;
  const step = `make this pass: ${unmet.sentence}${lesson ? `\n      See ${lesson.link}` : ""}`;
  return passesCore(marking) ? `Next: the core passes, so ${handIn}\n      Or ${step}` : `Next: ${step}`;
}

/** A hint that is among `hints` has been given already. */
function briefly(result: CheckResult, hints: Set<string | undefined>): string {
  if (!result.failure) return explain(result);
  const { expected, actual, hint } = result.failure;
  const line = (text: string): string => shorten(text.replace(/\s+/g, " "), 60);
  const got = actual.replace(/(?<=^status \d+,).*(?=\n)/, "");
  const told = `Expected ${line(expected)}, but got: ${line(got)}${hints.has(hint) ? "" : `\n${hint}`}`;
  hints.add(hint);
  return printable(told);
}

function labelOf({ sentence, weight, hidden }: CheckResult): string {
  const remarks = [...(weight === 1 ? [] : [plural(weight, "point")]), ...(hidden ? ["hidden"] : [])];
  return remarks.length > 0 ? `${sentence} (${remarks.join(", ")})` : sentence;
}
