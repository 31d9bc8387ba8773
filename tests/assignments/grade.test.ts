import { once } from "node:events";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { givenFor } from "../../packages/instructor/src/grade/given.ts";
import { planFor } from "../../packages/instructor/src/grade/plan.ts";
import { findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { readSheet } from "../../packages/instructor/src/sheet/sheet.ts";
import { cgiLab } from "../support/command.ts";
import {
  asFolder,
  asZip,
  below,
  RIGHT_ADDUP as good,
  ROUNDING_ADDUP as sloppy,
} from "../support/downloads.ts";
import { scratch, writeScript } from "../support/programs.ts";

const SOLUTION = good.replace("#!/bin/sh", "");
const COURSE_SOLUTION = Object.fromEntries((await givenFor(findApp("addup"))).solution);

describe("grade", () => {
  let folder, out, table, students;
  const CLASS = {
    "Zoë van Dam/hand in/addup.cgi": `\ufeff#!C:\\Program Files\\Git\\sh.exe${SOLUTION}`.replaceAll(
      "\n",
      "\r\n",
    ),
    "Zoë van Dam/__MACOSX/._addup.cgi": "x",
    "helper/sum.cgi": "#!/opt/bin/sh\n. ./library.sh\n",
    "helper/library.sh": good.replaceAll("\n", "\r\n"),
    ...below("typescript/", COURSE_SOLUTION),
    "broken/addup.ts": "export default (",
    "partial/addup.sh": sloppy,
    "=1+1 <b>/addup.cgi": "#!/bin/sh\nprintf '<b>\\033\\001' >&2; exit 1",
    "hangs/addup.cgi": "#!/bin/sh\nsleep 60 & wait",
    "floods/addup.cgi": "#!/bin/sh\nyes",
    "two/a.cgi": good,
    "two/b.cgi": good,
    "zipped/work.zip": "PK",
    "loose.txt": "",
  };

  beforeAll(async () => {
    [folder, out] = [scratch(), scratch()];
    for (const [path, text] of Object.entries(CLASS)) writeScript(join(folder, path), text, 0o644);
    mkdirSync(join(folder, "empty"));
    table = await cgiLab([
      "grade",
      "addup",
      folder,
      "--core",
      "--no-sandbox",
      "--timeout",
      "3",
      "--out",
      out,
      "--format",
      "csv,json",
      "junit",
      "html",
      "feedback",
    ]);
    students = Object.fromEntries(JSON.parse(report("json")).students.map((each) => [each.student, each]));
  });
  const report = (extension) => readFileSync(join(out, `addup-grades.${extension}`), "utf8");

  test("each submission costs only its own marks", () => {
    const scored = Object.values(students).filter(({ score }) => score > 0);
    expect(Object.fromEntries(scored.map(({ student, score }) => [student, score]))).toEqual({
      helper: 7,
      partial: 6,
      typescript: 7,
      "Zoë van Dam": 7,
    });
    expect(["hangs", "floods"].map((name) => students[name].results[0].failure.actual)).toEqual([
      expect.stringContaining("hangs"),
      expect.stringContaining("too much"),
    ]);
    expect(table).toMatchObject({ code: 0, stderr: expect.stringContaining("[12/12]") });
  });

  test("what was mended is said, and the original is left alone", () => {
    expect(table.stdout).toMatch(/Zoë van Dam +7\/7 .*execute bit.*byte-order mark.*CRLF.*#! line/);
    const [[path, text]] = Object.entries(CLASS);
    expect(readFileSync(join(folder, path), "utf8")).toBe(text);
  });

  test("a missing or ambiguous submission is a row that says so", () => {
    const rows = [
      /\nbroken .*Unexpected/,
      /\nempty .*Missing/,
      /\nloose\.txt .*not a folder/,
      /\ntwo .*Ambiguous.*a\.cgi or b\.cgi/,
      /\nzipped .*could not be unpacked/,
    ];
    for (const row of rows) expect(table.stdout).toMatch(row);
  });

  test("the marks that need a look are counted, and come first", () => {
    const looks = JSON.parse(report("json")).students.map(({ doubts }) => doubts.length > 0);
    const count = looks.filter(Boolean).length;
    expect([students.zipped.needsLook, students.typescript.doubts, looks.indexOf(false)]).toEqual([
      true,
      [],
      count,
    ]);
    expect(table.stdout).toContain(`${count} marks need a look.`);
  });

  test("the released columns and fields keep their meaning", () => {
    const [header, ...rows] = readSheet(join(out, "addup-grades.csv")).rows.map((row) =>
      row.map(({ text }) => text),
    );
    const { results } = students.partial;
    const released = "student,core,core_max,extra,extra_max,total,total_max,file,remarks".split(",");
    const added = "doubts,needs_look,way,late,isolated,comments".split(",");
    expect(header).toEqual([...released, ...results.map(({ sentence }) => sentence), ...added]);
    const points = results.map(({ status, weight }) => String(status === "passed" ? weight : 0));
    expect(rows.map((row) => row.slice(0, -added.length))).toContainEqual([
      "partial",
      "6",
      "7",
      "0",
      "0",
      "6",
      "7",
      "addup.sh",
      expect.stringContaining("execute bit"),
      ...points,
    ]);

    expect(JSON.parse(report("json")).assignment).toBe("addup");
    expect(students.partial).toMatchObject({
      score: 6,
      maxScore: 7,
      core: { score: 6, maxScore: 7 },
      extra: { score: 0, maxScore: 0 },
      source: "addup.sh",
      notes: [expect.stringContaining("execute bit")],
    });
    expect(results[0]).toEqual({
      sentence: "It sends a valid header.",
      tier: "core",
      weight: 1,
      status: "passed",
    });
    expect(Object.keys(results.find(({ failure }) => failure).failure)).toEqual(
      expect.arrayContaining(["request", "expected", "actual", "hint"]),
    );
    expect(students.empty).toMatchObject({ score: 0, problem: expect.stringContaining("Missing") });
    expect(table.stdout).toMatch(/^Student +Core +Extra +Total +Remarks\n/);
    expect(report("xml")).toContain(
      '<testsuite name="partial" tests="7" failures="1" errors="0" skipped="0">',
    );
    expect(statSync(join(out, "addup-grades.csv")).mode & 0o777).toBe(0o600);
  });

  test("a student who is not marked has no zero in any report", () => {
    expect(table.stdout).toMatch(/\nzipped +- +- +not marked +Not marked: work\.zip/);
    expect(table.stderr).toContain("zipped: not marked");
    expect(report("csv")).toMatch(/\n"zipped",,7,,0,,7,"","Not marked: [^"]*",{8}"It has no mark yet/);
    expect(students.zipped).toMatchObject({
      score: null,
      core: { score: null },
      notMarked: expect.stringContaining("by hand"),
    });
    expect(report("xml")).toMatch(
      /name="zipped" tests="7" failures="0".*\n.*\n.*<error message="Not marked: /,
    );
    expect(report("html")).toContain("zipped: not marked");
    const feedback = readFileSync(join(out, "addup-feedback/zipped.html"), "utf8");
    expect([feedback.includes("not marked"), feedback.includes("0/")]).toEqual([true, false]);
  });

  test("the report opens with how many got each mark, and then the check that most failed", () => {
    const bars = [...report("html").matchAll(/aria-label="([^"]+): ([1-9]\d*) student/g)];
    expect(Object.fromEntries(bars.map(([, label, count]) => [label, Number(count)]))).toEqual({
      0: 5,
      6: 1,
      7: 3,
      "not marked": 3,
    });
    expect(report("html")).toMatch(
      /histogram".*Failures per check.*?<tbody><tr><td>It sends a valid header[^\n]*\n<td>3<\/td><td>0<.*id="students"/s,
    );
  });

  test("the course's own solution is pointed out, to the teacher alone", () => {
    const pointedOut = Object.values(students).filter(({ remarks }) => remarks.includes("own solution"));
    expect(pointedOut.map(({ student }) => student)).toEqual(["typescript"]);
    expect(readFileSync(join(out, "addup-feedback/typescript.html"), "utf8")).not.toContain("own solution");
  });

  test("students' text stays text in every report", () => {
    expect(report("csv")).toContain(`\r\n"'=1+1 <b>",0,7,`);
    for (const text of [
      report("xml"),
      report("html"),
      readFileSync(join(out, "addup-feedback/_1_1 _b_.html"), "utf8"),
    ])
      expect([text.includes("<b>"), text.includes("&lt;b&gt;\\x1b\\x01")]).toEqual([false, true]);
  });
});

const grade = (input, out, ...more) =>
  cgiLab(["grade", "addup", input, "--no-sandbox", "--out", out, ...more]);
const jsonIn = (out) => JSON.parse(readFileSync(join(out, "addup-grades.json"), "utf8"));

describe("grade --only", () => {
  let download, out, first;
  beforeAll(async () => {
    download = await asZip({
      "kingada_LATE_1_5_a.rar": "Rar!",
      "libo_2_6_a.cgi": sloppy,
      "licy_3_7_a.cgi": sloppy,
    });
    out = asFolder({ "book.csv": "Student,ID,Section,addup (1)\nPoints Possible,,,70\nAda,1,A,\nBo,2,A,\n" });
    await grade(download, out, "--core", "--format", "json,csv", "--gradebook", join(out, "book.csv"));
    first = jsonIn(out);
  });

  test("the class shares one seed, with which a mark repeats", async () => {
    const [, bo, cy] = first.students.map(
      ({ results }) => results.find(({ failure }) => failure)?.failure.request,
    );
    expect([bo, first.seed]).toEqual([cy, expect.stringMatching(/^\d+$/)]);
    const again = scratch();
    const { stdout } = await grade(
      download,
      again,
      "--core",
      "--format",
      "json",
      "--only",
      "2",
      "--seed",
      first.seed,
    );
    expect(stdout).toContain(`Seed: ${first.seed}`);
    expect(
      jsonIn(again).students.map(({ results }) => results.find(({ failure }) => failure).failure.request),
    ).toEqual([bo]);
  });

  test("updates every report of the last run, with its seed, and leaves the others' marks", async () => {
    const { stderr } = await grade(
      asFolder({ "kingada/a.cgi": good, "libo/a.cgi": good }),
      out,
      "--only",
      "KingAda",
    );
    expect(stderr).toContain("[1/1] kingada: 7/7");
    const { seed, students } = jsonIn(out);
    expect([seed, students[1].results]).toEqual([first.seed, first.students[1].results]);
    expect(students.map(({ score, late }) => [score, late])).toEqual([
      [7, true],
      [6, undefined],
      [6, undefined],
    ]);
    expect(readFileSync(join(out, "addup-grades.csv"), "utf8")).toMatch(/"kingada",7,.*LATE/);
    expect(readFileSync(join(out, "addup-gradebook.csv"), "utf8")).toContain("Ada,1,A,70\nBo,2,A,60\n");
  });

  test.each([
    [{ only: "libo", seed: "other" }, "The class was graded with seed"],
    [{ only: "libo", core: false }, "other checks"],
    [{ only: "libo", format: ["csv"], out: asFolder({ "addup-grades.csv": "" }) }, "marks would be lost"],
    [{ format: ["csv"], out: join(import.meta.filename, "marks") }, "--out must be a folder"],
    [{ column: "addup" }, "Give the file too"],
  ])("flags that cannot work are refused before anything runs: %#", async (options, message) => {
    await expect(planFor(findApp("addup"), { out, ...options })).rejects.toThrow(message);
  });
});

test("a CSV of URLs is graded after a warning, and a student without one is not marked", async () => {
  const server = createServer(async (request, response) => {
    const fields = new URLSearchParams(request.url.split("?")[1] ?? (await text(request)));
    const sum = Number(fields.get("FirstNumber")) + Number(fields.get("SecondNumber"));
    response.setHeader("Content-Type", "text/html");
    response.end(`<form><input name=FirstNumber><input name=SecondNumber></form>${Number(sum.toFixed(6))}`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const site = `http://127.0.0.1:${server.address().port}`;
  const out = asFolder({ "urls.csv": `student,url\nAda,${site}/a.cgi\nBo,\n` });
  const { stdout, stderr } = await grade(join(out, "urls.csv"), out, "--core");
  expect(stderr).toMatch(/will post test entries.*\[1\/2\]/s);
  expect(stdout).toMatch(/\nBo .*not marked.*\nAda +7\/7 /);
});
