import { beforeAll, test } from "vitest";
import { mark, type Marking } from "./check/assignment.ts";
import type { Check } from "./check/check.ts";
import { appAt } from "./lab.ts";
import { explain } from "./report/text.ts";

const SECONDS_FOR_A_REQUEST = 30;

/** Makes a test of each check. They run on the app's executable, which is built for the purpose. */
export function testChecks(checks: readonly Check[], appFolder: string): void {
  const { name, main } = appAt(appFolder);
  let marking: Marking;
  beforeAll(async () => {
    marking = await mark({ name, checks }, main, SECONDS_FOR_A_REQUEST);
    if (marking.problem) throw new Error(marking.problem);
  });
  for (const [index, { sentence, tier }] of checks.entries()) {
    test(`${tier}: ${sentence}`, (context) => {
      const result = marking.results[index];
      if (result?.status === "skipped") context.skip(result.reason);
      if (result?.status !== "passed") throw new Error(result && `\n${explain(result)}`);
    });
  }
}
