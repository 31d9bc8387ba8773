// What holds for any checks. Whole classes are graded in tests/assignments.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openZip } from "../../packages/instructor/src/intake/archives.ts";
import { cgiLab, copyOfProject } from "../support/command.ts";
import { startReview } from "../support/desk.ts";
import { asFolder, RIGHT_ADDUP, ROUNDING_ADDUP, zipOf } from "../support/downloads.ts";
import { scratch } from "../support/programs.ts";

const grade = (input, out, ...more) =>
  cgiLab(["grade", "addup", input, "--no-sandbox", "--out", out, ...more]);
const jsonIn = (out) => JSON.parse(readFileSync(join(out, "addup-grades.json"), "utf8"));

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

test("--due reads a day to its end and refuses one that is none, and the report says how the work is written", async () => {
  const [input, out] = [asFolder({ "ada/a.cgi": RIGHT_ADDUP }), scratch()];
  const due = (time) => grade(input, out, "--core", "--format", "json", "--late", "10", "--due", time);
  expect((await due("2026-02-30")).stderr).toContain("Write it as 2026-10-09");
  for (const [typed, time] of [
    ["2026-10-09", "2026-10-09T23:59:59"],
    [" 2026-10-09 9:05 +02:00", "2026-10-09T09:05:59+02:00"],
  ]) {
    await due(typed);
    expect(JSON.parse(readFileSync(join(out, ".addup-grades.json"), "utf8")).policy.due).toBe(time);
  }
  expect(jsonIn(out).students[0].way).toBe("in shell");
});

test("Moodle: lateness, the policy and decisions reach the worksheet and the feedback, and no edit is lost", async () => {
  const input = asFolder({
    "Ada King_1_assignsubmission_file/a.cgi": RIGHT_ADDUP,
    "Bo Li_2_assignsubmission_file/a.cgi": ROUNDING_ADDUP,
  });
  const out = asFolder({
    "book.csv": `Identifier,Full name,Status,Grade,Maximum Grade,Feedback comments
Participant 1,Ada King,Submitted for grading - 2 hours 5 mins late,,10,
Participant 2,Bo Li,Submitted for grading,,10,Mine.
Participant 3,Cy Away,No submission,,10,
`,
    "addup-decisions.csv": "Student,Check,Points,Comment\nkingada,,,Use <b>.\n",
  });
  const read = (name) => readFileSync(join(out, name), "utf8");
  const flags = [
    "--gradebook",
    join(out, "book.csv"),
    "--format",
    "html,feedback",
    "--late",
    "20",
    "--extra-share",
    "0",
  ];
  expect((await grade(input, out, ...flags)).stdout).toMatch(
    /not isolated.*All of core is worth the full 10/s,
  );
  expect(read("addup-gradebook.csv")).toMatch(
    /late,8,10,"Mark: 8 of 10\..*loses 20%.*Use &lt;b>\."\n.*,8\.\d+,10,Mine\.\n/,
  );
  expect(read("addup-grades.html")).toMatch(/not isolated.*LATE.*no submission.*Cy Away/s);
  const { files, close } = await openZip(join(out, "addup-feedback.zip"));
  const page = files.find(({ path }) => path === "Ada King_1_assignsubmission_file/feedback.html");
  expect(String(await page.read())).toMatch(/<strong>8\/10.*Use &lt;b&gt;/s);
  close();

  writeFileSync(
    join(out, "addup-gradebook.csv"),
    read("addup-gradebook.csv").replace("late,8,", "late,9.5,"),
  );
  await grade(asFolder({ "Bo Li/a.cgi": RIGHT_ADDUP }), out, "--only", "Bo Li");
  const edited = read("addup-gradebook.csv");
  expect(edited).toMatch(/late,9\.5,.*\n.*,10,10,Mine/);
  expect((await grade(input, out, ...flags)).stdout).toContain("addup-gradebook.edited-1.csv");
  expect(read("addup-gradebook.edited-1.csv")).toBe(edited);
});

test("the record of the second release opens at the desk and for --only", async () => {
  const record = JSON.parse(
    readFileSync(join(import.meta.dirname, "fixtures/ad72377-last-run.json"), "utf8"),
  );
  const book = (ada, bo) =>
    `Student,ID,Section,addup (1)\nPoints Possible,,,70\nAda,1,A,${ada}\nBo,2,A,${bo}\n`;
  const out = asFolder({ "book.csv": book("", ""), "addup-gradebook.csv": book(60, "") });
  writeFileSync(
    join(out, ".addup-grades.json"),
    JSON.stringify({ ...record, gradebook: join(out, "book.csv") }),
  );

  // One student can be graded again only with the checks that the class had.
  const root = copyOfProject();
  const checks = record.students[0].results.map(
    ({ sentence }) => `core(${JSON.stringify(sentence)}, (visitor) => visitor.get({}))`,
  );
  writeFileSync(
    join(root, "apps/addup/checks.ts"),
    `import { core } from "@cgi-lab/cli/checks";\nexport default [${checks}];`,
  );
  const copy = join(scratch(), "copy");
  cpSync(out, copy, { recursive: true });
  await cgiLab(
    [
      "grade",
      "addup",
      asFolder({ "libo/a.cgi": RIGHT_ADDUP }),
      "--only",
      "libo",
      "--no-sandbox",
      "--out",
      copy,
    ],
    { root },
  );
  expect(readFileSync(join(copy, "addup-gradebook.csv"), "utf8")).toBe(book(60, 70));

  const { url, stop } = await startReview(out, ["--no-sandbox"]);
  onTestFinished(stop);
  await fetch(`${url}?student=kingada`, {
    method: "POST",
    headers: { Origin: new URL(url).origin },
    body: "points=0.5",
  });
  expect(readFileSync(join(out, "addup-gradebook.csv"), "utf8")).toBe(book(65, ""));
  expect(await (await fetch(`${url}open?student=kingada`)).text()).toContain("<iframe");
});
