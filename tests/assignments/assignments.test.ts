import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { scoreOf } from "../../packages/cgi-lab/src/check/score.ts";
import { findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { ASSIGNMENTS, expectCaught, expectLost, markFiles, SECONDS, solution, SOLUTIONS } from "./marking.ts";
import { IN_APPS, MISTAKES, noLock } from "./mistakes.ts";

const SLOW = 600_000;
const EMPTY_PAGE = "#!/bin/sh\nprintf 'Content-Type: text/html\\n\\n'";

describe.each(ASSIGNMENTS)("%s", { timeout: SLOW }, (name) => {
  const files = readdirSync(SOLUTIONS).filter((file) => file.startsWith(`${name}.`));

  test.each(files)("%s passes the core checks, among the other solutions", async (file) => {
    expectLost(await mark(await loadAssignment(findApp(name), true), join(SOLUTIONS, file), SECONDS));
  });

  test("an empty page earns the header's point and no more", async () => {
    const { results } = await markFiles(name, { "a.cgi": EMPTY_PAGE }, { core: false });
    expect(scoreOf(results).score).toBe(1);
  });

  test("so does the course's app for another assignment", async () => {
    const other = findApp(name === "addup" ? "dice" : "addup");
    const { results } = await mark(await loadAssignment(findApp(name)), other.main, SECONDS);
    expect(results.filter(({ status }) => status === "passed")).toEqual([results[0]]);
  });

  // A program with no header has no page at all, so nothing else can be tried.
  const mistakes = MISTAKES[name].filter(({ fails }) => fails !== "valid header");
  test.each(mistakes.map((mistake) => [mistake.name, mistake]))(
    "a solution that %s loses only what it must",
    async (_, { edits, fails, also = [] }) => {
      expectCaught(
        await markFiles(name, { [`${name}.pl`]: solution(`${name}.pl`, ...edits) }),
        fails,
        ...also,
      );
    },
  );

  test("every core check has a mistake that fails it", async () => {
    const { checks } = await loadAssignment(findApp(name), true);
    const failed = [
      ...MISTAKES[name].map(({ fails }) => fails),
      ...Object.values(IN_APPS[name]).map(([fails]) => fails),
    ];
    expect(checks.filter(({ sentence }) => !failed.some((part) => sentence.includes(part)))).toEqual([]);
  });
});

describe("the check for lost updates does not depend on luck", { timeout: SLOW }, () => {
  const withoutLock = {
    "counter.pl": solution("counter.pl", ...noLock.edits),
    "counter.c": solution("counter.c", ["    flock(fileno(file), LOCK_EX);\n", ""]),
    "counter.php": solution("counter.php", ["flock($file, LOCK_EX);\n", ""]),
  };

  test.each(Object.keys(withoutLock))("it catches %s with no lock 4 times out of 4", async (file) => {
    for (let run = 0; run < 4; run++)
      expectLost(await markFiles("counter", { [file]: withoutLock[file] }), noLock.fails);
  });

  test("it passes a counter with a lock 3 times out of 3", async () => {
    for (let run = 0; run < 3; run++)
      expectLost(await markFiles("counter", { "counter.pl": solution("counter.pl") }));
  });
});
