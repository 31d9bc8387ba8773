import { expect, test } from "vitest";
import { finalMark } from "./final-mark.ts";
import { afterRegrade } from "./regrade.ts";

const results = [
  { sentence: "A.", tier: "core", weight: 3, status: "passed" },
  { sentence: "B.", tier: "core", weight: 1, status: "failed" },
  { sentence: "C.", tier: "extra", weight: 4, status: "failed" },
];
const ada = { student: "ada", results, code: { "a.pl": "1" } };
const decide = (check, points) => ({ student: "ada", check, points, comment: "" });

test.each([
  ["the checks alone", {}, [], {}, 3],
  ["a check that was overruled", {}, [decide("B.", 1)], {}, 4],
  ["points added and taken", {}, [decide("", 1), decide("", -0.25)], {}, 3.75],
  ["never less than nothing", {}, [decide("", -9)], {}, 0],
  ["no share for the extra checks", {}, [], { extraShare: 0 }, 6],
  ["a quarter for them", {}, [decide("C.", 2)], { extraShare: 25 }, 5.5],
  ["late without a policy", { late: true }, [], {}, 3],
  ["late, after the teacher's points", { late: true }, [decide("", 1)], { late: 25 }, 3],
  ["late, and waived", { late: true }, [decide("late")], { late: 25 }, 3],
  [
    "after --due",
    { handedInAt: "2026-01-01T12:01:00Z" },
    [],
    { late: 50, due: "2026-01-01T13:00:59+01:00" },
    1.5,
  ],
  [
    "just in time",
    { handedInAt: "2026-01-01T12:00:30Z" },
    [],
    { late: 50, due: "2026-01-01T13:00:59+01:00" },
    3,
  ],
  ["a total, which is the last word", { late: true }, [decide("total", 7), decide("", 1)], { late: 50 }, 7],
  ["not marked", { notMarked: "Install Ruby." }, [decide("", 1)], {}, null],
  ["not marked, with a total", { notMarked: "Install Ruby." }, [decide("total", 0)], {}, 0],
])("%s", (_, more, decisions, policy, score) => {
  expect(finalMark({ ...ada, ...more }, decisions, policy)).toMatchObject({
    score,
    maxScore: 8,
    needsLook: score === null,
  });
});

test("a doubt needs a look until the mark is accepted or overruled", () => {
  const needsLook = (more, decisions) => finalMark({ ...ada, doubts: ["Hm."], ...more }, decisions).needsLook;
  expect([
    needsLook({}, [decide("", -1)]),
    needsLook({ accepted: true }, []),
    needsLook({}, [decide("B.", 1)]),
  ]).toEqual([true, false, false]);
  expect(finalMark(ada, [decide("B.", 10)]).doubts).toEqual(['You gave 10 for "B.", which is worth 1.']);
});

test.each([
  ["the work has changed", { code: { "a.pl": "2" } }, [], 4],
  ["the check has changed", {}, ["B."], 4],
  ["another result", { results: results.with(1, { ...results[1], weight: 2 }) }, [], 4],
  ["has gone", { results: results.with(1, { ...results[1], sentence: "D." }) }, [], 3],
])("a decision becomes a doubt, and stays one: %s", (reason, change, rewritten, score) => {
  const decisions = [decide("B.", 1)];
  const once = afterRegrade({ ...ada, ...change }, { ...ada, accepted: true }, decisions, rewritten);
  const twice = afterRegrade({ ...ada, ...change }, once, decisions, []);
  expect(finalMark(twice, decisions)).toMatchObject({
    score,
    needsLook: true,
    doubts: [expect.stringContaining(reason)],
  });
});

test("a change to another check leaves a decision and an acceptance alone", () => {
  const decisions = [decide("B.", 1)];
  const graded = afterRegrade({ ...ada }, { ...ada, accepted: true }, decisions, ["A."]);
  expect([graded.accepted, finalMark(graded, decisions).doubts]).toEqual([true, []]);
});
