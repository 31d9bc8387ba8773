import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listFiles } from "../../packages/cgi-lab/src/base/files.ts";
import { unzipOwn, zip } from "../../packages/cgi-lab/src/base/zip.ts";
import { cgiLab, copyOfProject } from "../support/command.ts";
import { scratch, writeScript } from "../support/programs.ts";
import { program } from "../support/servers.ts";
import { sh } from "../support/user-shell.ts";

// An assignment of three checks, so that a submission costs only a few requests.
const SOLUTION = `import { cgi, html, page } from "cgi-helper";
export default cgi((request) => page("The teacher's own", html\`\${request.fields.get("word")}\`));`;
const APP = {
  "README.md": "# Echo\n",
  "src/main.ts": SOLUTION,
  "mistakes/silent/echo.sh": "#!/bin/sh\n# Wrong on purpose\n",
  "checks.ts": `import { core, validHeader } from "@cgi-lab/cli/checks";
export default [{ ...validHeader, weight: 0.5 }, core("It repeats a word.", async (visitor) => {
  const word = visitor.draw.word();
  (await visitor.get({ word })).expectText(word, "Print the word.");
})];`,
  "hidden-checks.ts": `import { core } from "@cgi-lab/cli/checks";
export default [core("It repeats a secret.", async (visitor) => {
  (await visitor.get({ word: "Swordfish" })).expectText("Swordfish", "Print the word.");
})];`,
};

const script = (body) => `#!/bin/sh\nprintf 'Content-Type: text/plain\\n\\n'\n${body}\n`;
const RIGHT = SOLUTION.replace("The teacher's own", "Mine");
const ECHO = script('echo "$QUERY_STRING" > /dev/stdout');
const PROJECT = {
  "package.json": "{}",
  "apps/echo/checks.ts": "export default [];",
  "apps/addup/src/main.ts": "console.log();",
};
const zipOf = (files) =>
  zip(Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text), mode: 0o644 })));

/** With the checks that each passes: the header's, the visible one and the hidden one. */
const SUBMISSIONS = [
  ["a right zip", async () => ({ "echo.zip": await zipOf({ "src/main.ts": RIGHT }) }), [true, true, true]],
  ["a wrong loose file", () => ({ "echo.sh": script("echo Hello") }), [true, false, false]],
  ["nothing", () => ({}), [false, false, false]],
  ["a whole project", () => ({ ...PROJECT, "apps/echo/echo.sh": ECHO }), [true, true, true]],
];

let root;
beforeAll(() => {
  root = copyOfProject();
  for (const [path, text] of Object.entries(APP)) writeScript(join(root, "apps/echo", path), text);
});

const write = (system, out) => cgiLab(["autograder", "echo", "--for", system, "--out", out], { root });

function fill(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [path, text] of Object.entries(files)) writeScript(join(folder, path), text, 0o644);
}

/** The names and the contents of all files, also of those in the packed tools. */
function allTextIn(folder) {
  const bytesOf = (file) =>
    (file.endsWith(".tgz") ? gunzipSync : Buffer.from)(readFileSync(join(folder, file)));
  return listFiles(folder)
    .map((file) => `${file}\n${bytesOf(file)}`)
    .join("\n");
}

const SOLUTIONS =
  /The teacher's own|Wrong on purpose|function (rollDice|parseNotation)|^apps\/.*\/(src|mistakes)\//m;

// It makes a system user, which only CI may do. There it needs root, and fails without.
describe.runIf(process.env.CI)("Gradescope", { timeout: 300_000 }, () => {
  const user = `cgilab${randomBytes(4).toString("hex")}`;
  let top, unpacked, installed;

  beforeAll(async () => {
    top = scratch();
    const [tools, archive] = [scratch(), join(scratch(), "echo.zip")];
    expect(await write("gradescope", archive)).toMatchObject({ code: 0 });
    for (const { path, bytes, mode } of unzipOwn(readFileSync(archive)))
      writeScript(join(top, "source", path), bytes, mode);
    unpacked = allTextIn(top);
    cpSync(join(top, "source/run_autograder"), join(top, "run_autograder"));
    // This machine has the interpreters already.
    writeScript(join(tools, "apt-get"), `#!/bin/sh\necho "$@" >> ${tools}/log\n`);
    await sh(top, `PATH=${tools}:$PATH:/usr/sbin CGI_LAB_USER=${user} bash source/setup.sh`);
    installed = readFileSync(join(tools, "log"), "utf8");
  });

  afterAll(() => void spawnSync(program("userdel"), [user]));

  async function submit(files, { as = user, prepare = () => {}, mayFail = false } = {}) {
    fill(join(top, "submission"), files);
    fill(join(top, "results"), {});
    writeScript(join(top, "submission_metadata.json"), '{ "previous_submissions": ["Swordfish"] }', 0o644);
    prepare();
    await sh(top, `CGI_LAB_USER=${as} ./run_autograder${mayFail ? " || true" : ""}`);
    return JSON.parse(readFileSync(join(top, "results/results.json"), "utf8"));
  }

  test("the zip holds no solution, and its set-up asks for the interpreters", () => {
    expect(unpacked).toContain("It repeats a secret.");
    expect(SOLUTIONS.exec(unpacked)?.[0]).toBeUndefined();
    expect(installed).toMatch(/^install .*libcgi-pm-perl.*python3.*php-cgi.*g\+\+/m);
  });

  test.each(SUBMISSIONS)("it scores %s", async (_, files, passes) => {
    const { tests, output } = await submit(await files());
    expect(tests, output).toEqual(
      [
        { name: "It sends a valid header.", max_score: 0.5 },
        { name: "It repeats a word.", max_score: 1 },
        { name: "It repeats a secret.", max_score: 1, visibility: "after_published" },
      ].map((each, index) => ({
        ...each,
        score: passes[index] ? each.max_score : 0,
        status: passes[index] ? "passed" : "failed",
        output: expect.any(String),
        output_format: "text",
      })),
    );
  });

  test("a doubt shows, and a hidden check's request does not", async () => {
    const crashing = `${ECHO}case $QUERY_STRING in *Sword*) kill -SEGV $$;; esac\n`;
    const { output, tests } = await submit({ "echo.sh": crashing, "other.sh": script("echo Hello") });
    expect(output).toContain("Doubt: Took echo.sh, but other.sh might have been meant.");
    expect(output).not.toContain("Swordfish");
    expect(tests[2].output).toContain("Swordfish");
  });

  test("a script finds no secret, writes no result, and leaves no process", async () => {
    const { tests } = await submit({
      "echo.sh": script(`exec 2> /dev/null
        id -un
        grep -rl -e 'Sword[f]ish' -e "teacher'[s] own" ${top}
        for file in results/results.json source/grader.mjs source/student-runner.mjs source/new run_autograder
        do echo >> ${top}/$file && echo "wrote $file"; done
        pgrep -x -u ${user} -r R,S,D,T sleep
        setsid sleep 60 < /dev/null > /dev/null &
        echo done`),
    });
    expect(tests[1].output).toMatch(new RegExp(`Got: .*[^\\w/]\\s*${user}\\s+done\\b`, "s"));
    expect(spawnSync("pgrep", ["-u", user, "-r", "R,S,D,T"]).status).toBe(1);
  });

  test("nor does it outlive the process that started it", async () => {
    const { tests } = await submit({
      "echo.sh": script("setsid sleep 60 > /dev/null 2>&1 & kill -KILL $PPID; wait"),
    });
    expect(tests[0].output).toContain("It ended the process that started it.");
    expect(spawnSync("pgrep", ["-u", user, "-r", "R,S,D,T"]).status).toBe(1);
  });

  test("neither an import, a compiler nor a link reads the checks", async () => {
    const grader = join(top, "source/grader.mjs");
    const imported = await submit({
      "main.ts": `import text from "${grader}" with { type: "text" }; console.log(text);`,
    });
    expect(imported.output).toMatch(/permission denied/i);
    const compiled = await submit({ "echo.c": `#include "${grader}"\nint main() {}` });
    expect(compiled.output).toMatch(/permission denied/i);
    const prepare = () => symlinkSync(grader, join(top, "submission/apps/echo/secret.txt"));
    const linked = await submit({ ...PROJECT, "apps/echo/echo.sh": script("echo Found: *") }, { prepare });
    expect(linked.tests[1].output).toContain("Found: echo.sh");
    expect(linked.tests[1].output).not.toContain("secret.txt");
  });

  test.each([
    [
      "an import of the solution",
      { "main.ts": 'export { default } from "cgi-lab/apps/echo/src/main.ts";' },
      /^Not marked. It imports cgi-lab, which/,
    ],
    [
      "an import of dice-roller",
      { "main.ts": 'import "dice-roller";' },
      /^Not marked. It imports dice-roller/,
    ],
    [
      "an untouched clone",
      { ...PROJECT, "packages/dice-roller/package.json": "{}", "apps/echo/src/main.ts": SOLUTION },
      /^Not marked. This is a clone/,
    ],
  ])("%s earns nothing", async (_, files, words) => {
    const { output, tests } = await submit(files);
    expect(output).toMatch(words);
    expect(tests.filter(({ score }) => score > 0)).toEqual([]);
  });

  test("a run that goes wrong says so, and gives no score", async () => {
    const failed = (words) => ({ output: expect.stringMatching(words), output_format: "text", tests: [] });
    expect(await submit({ "echo.sh": ECHO }, { as: `${user}x` })).toEqual(failed(/^Not marked.*no user/));
    renameSync(join(top, "source/node_modules"), join(top, "source/gone"));
    expect(await submit({ "echo.sh": ECHO }, { mayFail: true })).toEqual(
      failed(/^Not marked.*stopped before/),
    );
    renameSync(join(top, "source/gone"), join(top, "source/node_modules"));
  });
});

describe("Classroom 50", { timeout: 300_000 }, () => {
  const VARIABLES = {
    CLASSROOM: "cgi",
    ASSIGNMENT: "echo",
    SUBMISSION_TAG: "submit/2026-06-01T14-32-05Z-a1b2c3d",
    COMMIT_URL: "https://example.org/commit",
    RELEASE_URL: "https://example.org/release",
    REVIEW_URL: "https://example.org/review",
    GIT_COMMITTER_DATE: "2026-06-01T16:32:01+02:00",
  };
  let folder, checkout;

  beforeAll(async () => {
    [folder, checkout] = [join(scratch(), "cgi/autograders/echo"), join(scratch(), "cgi-echo-ada")];
    expect(await write("classroom50", folder)).toMatchObject({ code: 0 });
  });

  function push(files, ending = "") {
    fill(checkout, { ...files, "result.json": '{ "score": 99 }' });
    const variables = Object.entries(VARIABLES).map((pair) => pair.join("="));
    const commit = "git init -q && git add -A && git -c user.name=a -c user.email=a@b commit -qm 1";
    return sh(
      checkout,
      `export ${variables.join(" ")}; ${commit} && python3 ${folder}/autograder.py ${ending}`,
    );
  }

  test("the folder holds no solution and no hidden check", () => {
    expect(allTextIn(folder)).toContain("It repeats a word.");
    expect(
      new RegExp(`${SOLUTIONS.source}|Swordfish|It repeats a secret`, "m").exec(allTextIn(folder))?.[0],
    ).toBeUndefined();
  });

  test.each(SUBMISSIONS)("it scores %s, in whole numbers", async (_, files, [header, word]) => {
    await push(await files());
    expect(JSON.parse(readFileSync(join(checkout, "result.json"), "utf8"))).toEqual({
      schema: "classroom50/result/v1",
      classroom: "cgi",
      assignment: "echo",
      submission: VARIABLES.SUBMISSION_TAG,
      commit: VARIABLES.COMMIT_URL,
      release: VARIABLES.RELEASE_URL,
      review: VARIABLES.REVIEW_URL,
      datetime: "2026-06-01T14:32:01Z",
      score: header + 2 * word,
      "max-score": 3,
      tests: [
        { "test-name": "It sends a valid header.", passed: header, score: Number(header), "max-score": 1 },
        { "test-name": "It repeats a word.", passed: word, score: 2 * word, "max-score": 2 },
      ],
    });
    if (header && !word)
      expect(readFileSync(join(checkout, "release-body.md"), "utf8")).toContain("Print the word.");
  });

  test("work that is not marked is an error, and no zero", async () => {
    const output = await push({ "echo.cgi": "#!/usr/bin/frobnitz\n" }, '2>&1; echo "exit $?"');
    expect(output).toMatch(/Not marked. Install frobnitz.*exit 1/s);
    expect(listFiles(checkout)).toEqual(["echo.cgi"]);
  });
});

test("it refuses a folder in use, and hidden checks that import the solution", async () => {
  expect(await write("classroom50", root)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("is in use"),
  });
  writeScript(
    join(root, "apps/echo/hidden-checks.ts"),
    `import "./src/main.ts";\n${APP["hidden-checks.ts"]}`,
  );
  expect(await write("gradescope", join(scratch(), "echo.zip"))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("must hold no solution"),
  });
});
