import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, test } from "vitest";
import { assignmentOf, hiddenChecksOf, mark } from "./check/assignment.ts";
import type { Marking } from "./check/marking.ts";
import type { Check } from "./check/check.ts";
import { appAt, COMMAND } from "./base/lab.ts";
import { whereWorkLies } from "./run/work/app-work.ts";
import { explain } from "./check/report/text.ts";

const SECONDS_FOR_A_REQUEST = 30;

interface TestOptions {
  /** With "reported", an extra check that does not pass is listed as skipped, and only core decides. */
  extras?: "required" | "reported";
}

/** Makes a test of each check, and one of all hidden checks. They run on the app's executable, which is built for the purpose. */
export function testChecks(checks: readonly Check[], appFolder: string, { extras }: TestOptions = {}): void {
  const app = appAt(appFolder);
  let marking: Marking;
  beforeAll(
    async () => {
      const checkCommand = `${COMMAND} check ${app.name}`;
      const assignment = assignmentOf(app, [...checks, ...(await hiddenChecksOf(app))]);
      marking = await mark(assignment, whereWorkLies(app), SECONDS_FOR_A_REQUEST, { checkCommand });
      if (marking.problem) throw unmet(marking.problem);
    },
    checks.length * SECONDS_FOR_A_REQUEST * 1000,
  );
  for (const [index, { sentence, tier }] of checks.entries()) {
    test(`${tier}: ${sentence}`, (context) => {
      const result = marking.results[index];
      if (!result) throw new Error("This check was not run.");
      if (result.status === "passed") return;
      const counts = (each: Pick<Check, "tier">): boolean => each.tier === "core" || extras !== "reported";
      if (!counts(result)) context.skip(`Not yet. ${result.failure?.hint ?? result.reason ?? ""}`);
      // A check that could not be tried is no pass, but need not fail beside the one that is to blame.
      if (!result.failure && marking.results.some((other) => other.failure && counts(other)))
        context.skip(result.reason);
      throw unmet(`\n${explain(result)}`);
    });
  }
  if (!existsSync(join(appFolder, "hidden-checks.ts"))) return;
  test("hidden: every check of hidden-checks.ts", () => {
    const lost = marking.results.slice(checks.length).filter(({ status }) => status !== "passed");
    if (lost.length > 0)
      throw unmet(lost.map((result) => `\n${result.sentence}\n${explain(result)}`).join("\n"));
  });
}

/** Without a stack, which would point at this file and not at the student's. */
function unmet(message: string): Error {
  return Object.assign(new Error(message), { stack: "" });
}
