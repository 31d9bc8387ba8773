// What holds for any checks. Whole classes are graded in tests/assignments.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pickStudent, withNewMark } from "../../packages/instructor/src/grade/only.ts";
import { cgiLab } from "../support/command.ts";
import { asFolder, zipOf } from "../support/downloads.ts";
import { scratch } from "../support/programs.ts";

const grade = (input, out, ...more) =>
  cgiLab(["grade", "addup", input, "--no-sandbox", "--out", out, ...more]);
const jsonIn = (out) => JSON.parse(readFileSync(join(out, "addup-grades.json"), "utf8"));

test("--only: a name must fit one student", () => {
  const handIns = ["Li Bo (1)", "Li Bo (2)"].map((student) => ({ student, aliases: ["Li Bo"] }));
  expect(pickStudent(handIns, "Li Bo (2)")).toBe(handIns[1]);
  expect(() => pickStudent(handIns, "bo, li")).toThrow("More than one student");
  expect(() => pickStudent(handIns, "Ada")).toThrow("Choose from: Li Bo (1), Li Bo (2).");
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

test("an input in which nobody can be marked is an error, and nothing is written", async () => {
  const out = join(scratch(), "marks");
  const input = asFolder({ "ada/essay.pdf": "", "bo.zip": await zipOf({ "photo.png": "" }), "cy.py": "" });
  expect(await grade(input, out, "--format", "csv")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Nobody in"),
  });
  expect(existsSync(out)).toBe(false);
});

test("reports among the submissions are no students, and an old feedback page goes", async () => {
  const folder = asFolder({
    "ada/a.ts": "export default (",
    "bo/a.txt": "",
    "addup-feedback/notes.html": "mine",
  });
  await grade(folder, folder, "--core", "--format", "json,feedback");
  rmSync(join(folder, "bo"), { recursive: true });
  await grade(folder, folder, "--core", "--format", "json,feedback");
  expect(jsonIn(folder).students.map(({ student }) => student)).toEqual(["ada"]);
  expect(readdirSync(join(folder, "addup-feedback"))).toEqual(["ada.html", "notes.html"]);
});
