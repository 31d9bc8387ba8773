import { expect, test } from "vitest";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { findApp, findApps } from "../../packages/cgi-lab/src/base/lab.ts";
import { ASSIGNMENTS, expectLost, folderOf, SECONDS, solution } from "./marking.ts";
import { MISTAKES } from "./mistakes.ts";

// SWEEP=full takes about an hour of processor time.
const [RIGHT_SEEDS, WRONG_SEEDS] = process.env.SWEEP === "full" ? [100, 20] : [1, 1];
const TIMEOUT = 1_800_000;

const seeds = (count) => Array.from({ length: count }, (_, index) => `sweep-${index + 1}`);
const cases = (count, names) => seeds(count).flatMap((seed) => names.map((name) => [name, seed]));
const apps = findApps().map(({ name }) => name);

test.each(cases(RIGHT_SEEDS, apps))(
  "the course's %s passes all its checks with the seed %s",
  async (name, seed) => {
    const app = findApp(name);
    expectLost(await mark(await loadAssignment(app), app.main, SECONDS, { seed }));
  },
  TIMEOUT,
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
