import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cgiLab, commandIn, copyOfProject } from "../support/command.ts";
import { finished, run, scratch, start, until, writeScript } from "../support/programs.ts";

const SOLUTION = String.raw`
input=$QUERY_STRING
[ "$REQUEST_METHOD" = POST ] && input=$(cat)
printf 'Content-Type: text/html\n\n<form><input name=FirstNumber><input name=SecondNumber></form>'
echo "$input" | awk -F '[=&]' '{ print $2 + $4 }'
`;
const good = `#!/bin/sh${SOLUTION}`;

describe("check", () => {
  test("a failure shows request, expectation, answer and hint, and its command replays it", async () => {
    const script = writeScript(join(scratch(), "my sum.cgi"), good.replace("+ $4", "$4"));
    const { stdout, code } = await cgiLab(["check", "addup", script, "--core"]);
    expect(code).toBe(1);
    const [, request, first, second, sum] =
      /Request: +(GET \S*FirstNumber=(\d+)&SecondNumber=(\d+))\s+Expected: the sum (\d+)/.exec(stdout);
    expect(Number(sum)).toBe(Number(first) + Number(second));
    expect(stdout).toMatch(new RegExp(`Got: .*${first}${second}.*Hint: `, "s"));
    // Only the first failure is told in full.
    expect(stdout.match(/Request: /g)).toHaveLength(1);
    expect(stdout).toMatch(
      /\nScore for addup: \d\/7 \(core \d\/7\)\nNext: make this pass: It adds two numbers sent by GET/,
    );
    const replayed = await run("sh", [
      "-c",
      /Replay: +(.*)/.exec(stdout)[1].replace(/^node/, `'${process.execPath}'`),
    ]);
    expect(replayed.stdout).toContain(`--- Request 1\n${request}\n`);
    expect(replayed.stdout).toContain("<form><input name=FirstNumber>");
  });

  test("the seed decides the inputs", async () => {
    const script = writeScript(join(scratch(), "a.cgi"), good.replace("+ $4", "$4"));
    const requests = async (seed) =>
      (await cgiLab(["check", "addup", script, "--core", "--seed", seed])).stdout.match(/Request: .*/g);
    expect(await requests("7")).not.toEqual(await requests("8"));
  });

  test("a lack of this machine's is no score at all", async () => {
    const cwd = scratch();
    writeScript(join(cwd, "a.cgi"), "#!/usr/bin/frobnitz\n");
    const { stdout, code } = await cgiLab(["check", "addup", "a.cgi", "--format", "gradescope"], { cwd });
    const output = "Not marked. Install frobnitz, which a.cgi needs.";
    expect([code, stdout.split("\n")[0]]).toEqual([1, output]);
    expect(JSON.parse(readFileSync(join(cwd, "results.json"), "utf8"))).toEqual({
      output,
      output_format: "text",
      tests: [],
    });
  });

  test("a hidden check counts, with its weight shown, and Gradescope hides it", async () => {
    const [root, cwd] = [copyOfProject(), scratch()];
    writeFileSync(
      join(root, "apps/addup/hidden-checks.ts"),
      `import { core } from "@cgi-lab/cli/checks";
export default [core("It is polite.", async (visitor) => (await visitor.get()).expectText("please", "Say it."), { weight: 2 })];`,
    );
    writeScript(join(cwd, "a.cgi"), good);
    const { stdout } = await cgiLab(["check", "addup", "a.cgi", "--core", "--format", "gradescope"], {
      root,
      cwd,
    });
    expect(stdout).toMatch(/Core: 7\/9.*✗ It is polite. \(2 points, hidden\)/s);
    const { tests } = JSON.parse(readFileSync(join(cwd, "results.json"), "utf8"));
    expect(tests.filter(({ visibility }) => visibility)).toMatchObject([
      { name: "It is polite.", visibility: "hidden" },
    ]);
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
