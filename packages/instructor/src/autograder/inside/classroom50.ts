import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import { asJson } from "@cgi-lab/cli/internal/base/manifest.ts";
import { indent, printable } from "@cgi-lab/cli/internal/base/text.ts";
import type { Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import { formatMarking } from "@cgi-lab/cli/internal/check/report/text.ts";
import { markFolder, type Packed } from "./mark-folder.ts";

const LARGEST_FACTOR = 1000;

export async function run(packed: Packed, [checkout = ""]: string[]): Promise<void> {
  const datetime = timeOfCommit(checkout);
  const marking = await markFolder(packed, checkout);
  if (marking.notMarked !== undefined) {
    // Classroom 50 records this exit code as an error of the grader's, where a result would be a zero.
    console.error(`Not marked. ${printable(marking.notMarked).replaceAll("\n", " ")}`);
    process.exitCode = 1;
    return;
  }
  marking.notes.push("It was not isolated from the rest of this job.");
  const { CLASSROOM, ASSIGNMENT, SUBMISSION_TAG, COMMIT_URL, RELEASE_URL, REVIEW_URL } = process.env;
  const result = {
    schema: "classroom50/result/v1",
    classroom: CLASSROOM,
    assignment: ASSIGNMENT,
    submission: SUBMISSION_TAG,
    commit: COMMIT_URL,
    release: RELEASE_URL,
    review: REVIEW_URL || COMMIT_URL,
    datetime,
    ...wholeScores(marking),
  };
  replaceFile(join(checkout, "result.json"), asJson(result));
  // Indented, so that Markdown shows a student's text as it is.
  replaceFile(join(checkout, "release-body.md"), `${indent(formatMarking(marking), 4)}\n`);
}

/** Classroom 50 takes only whole numbers, so half points double all the scores. */
function wholeScores({ results, leftOut = [] }: Marking): object {
  const isWhole = (number: number): boolean => Math.abs(number - Math.round(number)) < 1e-6;
  let factor = 1;
  while (factor < LARGEST_FACTOR && !results.every(({ weight }) => isWhole(weight * factor))) factor++;
  const tests = results
    .filter(({ sentence }) => !leftOut.includes(sentence))
    .map(({ sentence, tier, status, weight }) => ({
      "test-name": tier === "extra" ? `Extra: ${sentence}` : sentence,
      passed: status === "passed",
      score: status === "passed" ? Math.round(weight * factor) : 0,
      "max-score": Math.round(weight * factor),
    }));
  const sum = (key: "score" | "max-score"): number => tests.reduce((total, test) => total + test[key], 0);
  return { score: sum("score"), "max-score": sum("max-score"), tests };
}

/** Lateness is judged by it, so it must be the same when the work is graded again. */
function timeOfCommit(checkout: string): string {
  const { status, stdout } = spawnSync("git", ["log", "-1", "--format=%ct"], {
    cwd: checkout,
    encoding: "utf8",
  });
  const time = status === 0 ? new Date(Number(stdout) * 1000) : new Date();
  return time.toISOString().replace(/\.\d+/, "");
}
