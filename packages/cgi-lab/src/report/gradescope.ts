import type { Marking } from "../check/assignment.ts";
import { printable } from "../text.ts";
import { explain } from "./text.ts";

/** Gradescope's `results.json`. It knows no skipped test, so one counts as failed. */
export function gradescopeResults({ problem, notes, results }: Marking): string {
  const tests = results.map((result) => ({
    name: `${result.tier === "extra" ? "Extra: " : ""}${result.sentence}`,
    score: result.status === "passed" ? result.weight : 0,
    max_score: result.weight,
    status: result.status === "passed" ? "passed" : "failed",
    output: explain(result),
    output_format: "text",
  }));
  return `${JSON.stringify({ output: printable(problem ?? notes.join("\n")), output_format: "text", tests }, null, 2)}\n`;
}
