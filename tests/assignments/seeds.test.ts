import { expect, test } from "vitest";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { findApp, findApps } from "../../packages/cgi-lab/src/base/lab.ts";
import { verdictsOn } from "../../packages/instructor/src/verify/verify.ts";
import { ASSIGNMENTS, expectCaught, expectLost, folderOf, SECONDS, solution, TWINS } from "./marking.ts";
import { IN_APPS, MISTAKES } from "./mistakes.ts";

// SWEEP=full takes more than an hour of processor time.
const [RIGHT_SEEDS, WRONG_SEEDS] = process.env.SWEEP === "full" ? [100, 20] : [1, 1];
const TIMEOUT = 1_800_000;

const seeds = (count) => Array.from({ length: count }, (_, index) => `sweep-${index + 1}`);
const cases = (count, names) => seeds(count).flatMap((seed) => names.map((name) => [name, seed]));

test.each(findApps().map(({ name }) => name))(
  "the course's %s verifies, and its mistakes cost what they should",
  async (name) => {
    const verdicts = [];
    for await (const verdict of verdictsOn(findApp(name), RIGHT_SEEDS, SECONDS)) verdicts.push(verdict);
    expect(verdicts.flatMap(({ claim, faults }) => faults.map((fault) => `${claim} ${fault}`))).toEqual([]);

    const markingsFor = (start) => verdicts.find(({ claim }) => claim.startsWith(start)).markings;
    for (const marking of markingsFor("The solution, src/main.ts,")) expectLost(marking);
    if (TWINS.includes(name)) for (const marking of markingsFor("src/by-hand.ts")) expectLost(marking);
    for (const { results } of markingsFor("The starter"))
      expect(results.filter(({ status }) => status === "passed")).toEqual([results[0]]);
    for (const [folder, costs] of Object.entries(IN_APPS[name]))
      for (const marking of markingsFor(`mistakes/${folder} `)) expectCaught(marking, ...costs);
  },
  TIMEOUT * 2,
);

test.each(cases(WRONG_SEEDS, ASSIGNMENTS))(
  "each wrong %s fails with the seed %s",
  async (name, seed) => {
    const { checks: all } = await loadAssignment(findApp(name), true);
    for (const { name: mistake, edits, fails } of MISTAKES[name]) {
      const checks = all.filter(({ sentence }, index) => index === 0 || sentence.includes(fails));
      const folder = folderOf({ [`${name}.pl`]: solution(`${name}.pl`, ...edits) });
      const { results } = await mark({ name, checks }, folder, SECONDS, { seed });
      expect
        .soft(results.at(-1), `one that ${mistake}`)
        .toMatchObject({ sentence: expect.stringContaining(fails), status: "failed" });
    }
  },
  TIMEOUT,
);
