import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { asFolder } from "../../../../tests/support/downloads.ts";
import { DecisionsFile, decisionsPath } from "./decisions-file.ts";

const names = {
  students: ["Zoë King", "=Bo"].map((student) => ({ student, aliases: [] })),
  checks: ["It adds."],
};
const open = (out) => new DecisionsFile(out, "addup", names);
const folderWith = (content) => asFolder({ "addup-decisions.csv": content });
const HEAD = "Student,Check,Points,Comment\n";

test.each([
  ["plainly", `${HEAD}Zoë King,It adds.,0.5,Fine.`],
  [
    "by a German Excel",
    Buffer.from("sep=;\r\nStudent;Check;Points;Comment\r\nZoë King;It adds.;0,5;Fine.\r\n;;;\r\n", "latin1"),
  ],
  [
    "in UTF-16",
    Buffer.from("\ufeffStudent\tCheck\tPoints\tComment\nZoë King\tIt adds.\t0.50\tFine.", "utf16le"),
  ],
  [
    "loosely, under a title",
    'Week 1\n\ncomment,Who,POINTS,check,student\nFine., me, +.5 ,it adds,"king, zoe"\n',
  ],
])("a file that was saved %s", (_, content) => {
  expect([...open(folderWith(content)).byStudent().values()]).toEqual([
    [{ student: "Zoë King", check: "It adds.", points: 0.5, comment: "Fine." }],
  ]);
});

test.each([
  ['Zoë King,,,"Two\nlines"\nCy,,1,', /line 4: No student is called "Cy"/],
  ["Zoë King,It subtracts.,1,", /line 2: There is no check/],
  ["Zoë King,,one,", /line 2: .*no number/],
  ["Zoë King,,-0,5,Untidy.", /line 2: .*more cells/],
  ["Zoë King,total,-1,", /line 2: .*less than 0/],
  ["Zoë King,total,1,\nkingzoe,Total,2,", /line 3: Line 2 has decided/],
])("a slip names its line: %#", (rows, message) => {
  expect(() => open(folderWith(HEAD + rows))).toThrow(message);
});

test("a change keeps the teacher's own rows and columns, and text stays text", () => {
  const before = "Student;Check;Points;Comment;Marker\nking zoe;total;1;;JL\n";
  const out = folderWith(before);
  const decision = { student: "=Bo", check: "", points: -0.5, comment: '=1+1; -"a"\n@b' };
  open(out).add(decision);
  expect(readFileSync(decisionsPath(out, "addup"), "utf8")).toBe(
    `${before}"'=Bo";"";-0,5;"'=1+1;' -""a""\n'@b"\n`,
  );
  expect(open(out).byStudent().get("=Bo")).toEqual([decision]);
  open(out).remove(({ student }) => student === "=Bo");
  expect(readFileSync(decisionsPath(out, "addup"), "utf8")).toBe(before);
});
