import type { Marking } from "../marking.ts";
import { asJson } from "../../base/manifest.ts";
import { printable } from "../../base/text.ts";
import { explain } from "./text.ts";

/** Gradescope's `results.json`. It knows no skipped test, so one counts as failed. `visibility` is for hidden checks. */
export function gradescopeResults(
  { problem, notMarked, notes, doubts = [], results, seed, leftOut = [] }: Marking,
  visibility: "hidden" | "after_published" = "hidden",
): string {
  const tests = results
    .filter(({ sentence }) => !leftOut.includes(sentence))
    .map((result) => ({
      name: `${result.tier === "extra" ? "Extra: " : ""}${result.sentence}`,
      score: result.status === "passed" ? result.weight : 0,
      max_score: result.weight,
      status: result.status === "passed" ? "passed" : "failed",
      output: explain(result),
      output_format: "text",
      ...(result.hidden && { visibility }),
    }));
  const remarks = [
    ...(problem === undefined ? notes : []),
    ...doubts.map((doubt) => `Doubt: ${doubt}`),
    ...leftOut.map((sentence) => `Left out of the total: ${sentence}`),
  ];

  // A remark that names a hidden check, or quotes a request that may be one's, is shown only with those checks.
  const hidden = results.filter((result) => result.hidden);
  const secrets = remarks.filter((remark) =>
    hidden.some(({ sentence }) => remark.includes(sentence) || remark.startsWith("The page for ")),
  );
  const lastHidden = tests.findLast((test) => test.visibility);
  if (lastHidden) lastHidden.output = [lastHidden.output || [], secrets.map(printable)].flat().join("\n");

  const open = remarks.filter((remark) => !secrets.includes(remark));
  const lines = problem === undefined ? [...open, `Seed: ${seed ?? ""}`] : [problem, ...open];
  const output = printable(notMarked ? `Not marked. ${notMarked}` : lines.join("\n"));
  // A submission that is not marked gets no score at all, so that none is taken for a zero.
  return asJson({ output, output_format: "text", tests: notMarked ? [] : tests });
}
