import type { Marking } from "../marking.ts";
import { printable } from "../../base/text.ts";
import { explain } from "./text.ts";

/** Gradescope's `results.json`. It knows no skipped test, so one counts as failed. */
export function gradescopeResults({
  problem,
  notMarked,
  notes,
  results,
  seed,
  leftOut = [],
}: Marking): string {
  const tests = results
    .filter(({ sentence }) => !leftOut.includes(sentence))
    .map((result) => ({
      name: `${result.tier === "extra" ? "Extra: " : ""}${result.sentence}`,
      score: result.status === "passed" ? result.weight : 0,
      max_score: result.weight,
      status: result.status === "passed" ? "passed" : "failed",
      output: explain(result),
      output_format: "text",
      ...(result.hidden && { visibility: "hidden" }),
    }));
  const remarks = [
    ...notes,
    ...leftOut.map((sentence) => `Left out of the total: ${sentence}`),
    `Seed: ${seed ?? ""}`,
  ];
  const output = printable(notMarked ? `Not marked. ${notMarked}` : (problem ?? remarks.join("\n")));
  // A submission that is not marked gets no score at all, so that none is taken for a zero.
  return `${JSON.stringify({ output, output_format: "text", tests: notMarked ? [] : tests }, null, 2)}\n`;
}
