import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { findApp } from "../../packages/cgi-lab/src/lab.ts";
import { cgiLab } from "../support/command.ts";
import { APPS, scratch, writeScript } from "../support/programs.ts";
import { MISTAKES, noLock } from "./mistakes.ts";

// Written from the assignments' text alone. If one is rejected, suspect the check or the text first.
const SOLUTIONS = join(import.meta.dirname, "solutions");
const IN_TCL = ["addup", "visitors-book"];
const SECONDS = 30;

async function coreChecks(name) {
  return (await loadAssignment(findApp(name), true)).checks;
}

function checkCalled(fragment, checks) {
  const matches = checks.filter(({ sentence }) => sentence.includes(fragment));
  expect(matches, `the checks that say "${fragment}"`).toHaveLength(1);
  return matches[0];
}

function withMistake(name, { edits }) {
  let text = readFileSync(join(SOLUTIONS, `${name}.pl`), "utf8");
  for (const [old, replacement] of edits) {
    const pieces = text.split(old);
    expect(pieces.length - 1, `occurrences of ${old}`).toBe(1);
    text = pieces.join(replacement);
  }
  return writeScript(join(scratch(), `${name}.pl`), text);
}

/** Runs one check after those that it needs, so it is skipped just when a full run would skip it. */
async function resultOf(name, fragment, path) {
  const all = await coreChecks(name);
  const withNeeds = (check) => [check, ...check.needs.flatMap(withNeeds)];
  const check = checkCalled(fragment, all);
  const wanted = [all[0], ...withNeeds(check)];
  const checks = all.filter((each) => wanted.includes(each));
  const { results } = await mark({ name, checks }, path, SECONDS);
  return results.find(({ sentence }) => sentence === check.sentence);
}

async function expectCaught(name, mistake) {
  const { status, failure } = await resultOf(name, mistake.fails, withMistake(name, mistake));
  expect(status).toBe("failed");
  expect(failure.request, "a failure of the solution, not an error in the check").toMatch(/^(GET|POST) /);
  // An edit that only broke the script would fail the check too, and prove nothing about it.
  if (!/valid header|crash/.test(mistake.fails)) expect(failure.actual).toMatch(/^status 200/);
}

describe.each(APPS)("%s", (name) => {
  const files = [`${name}.pl`, ...(IN_TCL.includes(name) ? [`${name}.tcl`] : [])];

  test.each(files)("%s passes the core checks", async (file) => {
    const checks = await coreChecks(name);
    const { results } = await mark({ name, checks }, join(SOLUTIONS, file), SECONDS);
    expect(results.filter(({ status }) => status !== "passed")).toEqual([]);
    expect(results).toHaveLength(checks.length);
  });

  test("the starter runs, and does not pass", async () => {
    const folder = join(scratch(), name);
    expect(await cgiLab(["new", folder, "--assignment", name])).toMatchObject({ code: 0 });
    const { code, stdout } = await cgiLab(["check", name, folder, "--core"]);
    expect(stdout).toContain("✓ It sends a valid header.");
    expect(code).toBe(1);
  });

  test.each(MISTAKES[name].map((mistake) => [mistake.name, mistake]))(
    "a solution that %s is caught",
    (_, mistake) => expectCaught(name, mistake),
  );

  test("every core check has a mistake that fails it", async () => {
    const checks = await coreChecks(name);
    const covered = MISTAKES[name].map(({ fails }) => checkCalled(fails, checks));
    expect(checks.filter((check) => !covered.includes(check)).map(({ sentence }) => sentence)).toEqual([]);
  });
});

describe("the check for lost updates does not depend on luck", () => {
  test("it catches a counter with no lock 10 times out of 10", async () => {
    for (let run = 0; run < 10; run++) await expectCaught("counter", noLock);
  }, 180_000);

  test("it passes a counter with a lock 3 times out of 3", async () => {
    for (let run = 0; run < 3; run++) {
      const result = await resultOf("counter", noLock.fails, join(SOLUTIONS, "counter.pl"));
      expect(result).toMatchObject({ status: "passed" });
    }
  }, 180_000);
});
