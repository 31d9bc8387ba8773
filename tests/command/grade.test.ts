import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { cgiLab, commandIn } from "../support/command.ts";
import { finished, run, scratch, start, until, writeScript } from "../support/programs.ts";

const SOLUTION = String.raw`
input=$QUERY_STRING
[ "$REQUEST_METHOD" = POST ] && input=$(cat)
printf 'Content-Type: text/html\n\n<form><input name=FirstNumber><input name=SecondNumber></form>'
echo "$input" | awk -F '[=&]' '{ print $2 + $4 }'
`;
const good = `#!/bin/sh${SOLUTION}`;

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
    "typescript/addup.ts": `export { default } from ${JSON.stringify(join(import.meta.dirname, "../../apps/addup/src/main.ts"))}; // export default`,
    "broken/addup.ts": "export default (",
    "partial/addup.sh": good.replace("$2 + $4", "int($2 + $4)"),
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
      "--timeout",
      "3",
      "--out",
      out,
      "--format",
      "csv,json",
      "junit",
      "html",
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
    expect(table.stdout).toMatch(
      /broken .*Unexpected.*\nempty .*Missing.*loose\.txt .*not a folder.*two .*Ambiguous.*a\.cgi or b\.cgi.*zipped .*unpacking/s,
    );
  });

  test("students' text stays text in every report", () => {
    expect(report("csv")).toContain(`\r\n"'=1+1 <b>",0,7,`);
    for (const text of [report("xml"), report("html")])
      expect([text.includes("<b>"), text.includes("&lt;b&gt;\\x1b\\x01")]).toEqual([false, true]);
  });
});

describe("check", () => {
  test("a failure shows request, expectation, answer and hint, and what depends on it is skipped", async () => {
    const { stdout, code } = await cgiLab([
      "check",
      "addup",
      writeScript(join(scratch(), "a.cgi"), good.replace("+ $4", "$4")),
      "--core",
    ]);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /Request: +GET .*FirstNumber=540.*Expected: the sum 767.*Got: .*540227.*Hint: .*- It adds negative.*Skipped/s,
    );
  });

  test("core alone decides the exit code, and Gradescope gets every check", async () => {
    const cwd = scratch();
    writeScript(join(cwd, "work/a.cgi"), good);
    expect((await cgiLab(["check", "addup", "work", "--format", "gradescope"], { cwd })).code).toBe(0);
    const { tests } = JSON.parse(readFileSync(join(cwd, "results.json"), "utf8"));
    expect(tests[0]).toEqual({
      name: "It sends a valid header.",
      score: 1,
      max_score: 1,
      status: "passed",
      output: "",
      output_format: "text",
    });
    expect(tests[7]).toMatchObject({ score: 0, status: "failed", output: expect.stringContaining("Hint:") });
  });

  test("a script's children do not outlive it", async () => {
    const folder = scratch();
    await cgiLab([
      "check",
      "addup",
      writeScript(join(folder, "a.cgi"), `#!/bin/sh\nsleep 60 & echo $! > ${folder}/pid`),
    ]);
    expect(
      (await run("ps", ["-o", "stat=", "-p", readFileSync(join(folder, "pid"), "utf8").trim()])).stdout,
    ).toMatch(/^(Z.*\n)?$/);
  });

  test("--watch runs again on save", async () => {
    const script = writeScript(join(scratch(), "a.cgi"), "#!/bin/sh\n");
    const child = start(process.execPath, [commandIn(), "check", "addup", script, "--core", "--watch"]);
    const end = finished(child);
    let output = "";
    child.stdout.on("data", (text) => (output += text));
    await until(() => output.includes("Core: 0/7"), "the first run");
    writeFileSync(script, good);
    await until(() => output.includes("Core: 7/7"), "the second run");
    child.kill();
    expect((await end).stderr).toBe("");
  });
});

describe("an honest solution passes", () => {
  const check = (assignment, files) => {
    const folder = scratch();
    for (const [path, text] of Object.entries(files)) writeScript(join(folder, path), text, 0o644);
    return cgiLab(["check", assignment, folder, "--core"]);
  };

  test.each([
    ["beside its own test", { "addup.sh": good, "test_addup.sh": "#!/bin/sh\n. ./addup.sh\nexit 1" }],
    ["beside notes that mention it", { "addup.sh": good, "notes.py": '"""\nfrom addup.sh\n"""' }],
    ["beside JavaScript for the browser", { "sum.sh": good, "addup.js": "document.title = 'Sum';" }],
    ["beside a virtualenv", { "sum.sh": good, "venv/pyvenv.cfg": "", "venv/bin/pip": "#!/bin/sh" }],
    ["with a space in its #! path", { "addup.cgi": `#!/Users/Jo Smith/bin/sh${SOLUTION}` }],
    ["with an unknown launcher", { "addup.sh": `#!C:\\Windows\\launch.exe -3${SOLUTION}` }],
    [
      "with a helper that it starts",
      { "addup.cgi": "#!/bin/sh\n./work.sh", "work.sh": `#!/opt/sh${SOLUTION}` },
    ],
  ])("%s", async (_, files) => {
    expect(await check("addup", files)).toMatchObject({ code: 0 });
  });

  test("with data from its own trials left beside it", async () => {
    const counter = String.raw`#!/bin/sh
until mkdir lock 2> /dev/null; do sleep 0.01; done
count=$(($(cat count.txt 2> /dev/null | tr -cd 0-9) + 1))
echo $count > count.txt
rmdir lock
printf 'Content-Type: text/html\n\n<input readonly value=%s>' $count`;
    expect(await check("counter", { "counter.cgi": counter, "count.txt": "57\n" })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Left out the data file count.txt"),
    });
  });
});
