import { expect, test } from "vitest";
import { theOneCalled } from "../intake/called.ts";
import { withNewMark } from "./only.ts";

test("--only: a name must fit one student", () => {
  const handIns = ["Li Bo (1)", "Li Bo (2)"].map((student) => ({ student, aliases: ["Li Bo"] }));
  expect(theOneCalled("Li Bo (2)", handIns)).toBe(handIns[1]);
  expect(() => theOneCalled("bo, li", handIns)).toThrow("More than one student");
  expect(() => theOneCalled("Ada", handIns)).toThrow("Choose from: Li Bo (1), Li Bo (2).");
});

test("--only: a folder under any of a student's names replaces their mark, and never a namesake's", () => {
  const canvas = (student, value) => ({ student, id: { system: "Canvas", value }, aliases: [student] });
  const earlier = [canvas("kingada", "12"), canvas("libo", "13"), canvas("libo", "14")];
  const after = (who) =>
    withNewMark(earlier, { aliases: [], ...who, source: "new" }).map(
      ({ student, source }) => source && student,
    );

  for (const student of ["Ada King", "King, Ada", "KingAda", "12"])
    expect(after({ student })).toEqual(["kingada", undefined, undefined]);
  expect(after({ student: "Cy Ng" })).toEqual([undefined, undefined, undefined, "Cy Ng"]);
  expect(after(canvas("kingada", "99")).filter(Boolean)).toEqual(["kingada (99)"]);
  expect(() => after({ student: "Bo Li" })).toThrow("More than one student");
});
