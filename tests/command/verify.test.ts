import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../../packages/cgi-lab/src/base/files.ts";
import { appAt, findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { verdictsOn } from "../../packages/instructor/src/verify/verify.ts";
import { readersProject } from "../docs/compile.ts";
import { cgiLab, copyOfProject } from "../support/command.ts";
import { scratch, writeScript } from "../support/programs.ts";
import { folderOf, solution } from "../assignments/marking.ts";

const script = (body) => `#!/bin/sh\nprintf 'Content-Type: text/plain\\n\\n'\n${body}\n`;
const ECHO = script('echo "You said: $QUERY_STRING"');
const checksFile = (list) => `import { core, validHeader } from "@cgi-lab/cli/checks";
const echoes = (sentence, draw) => core(sentence, async (visitor) => {
  const word = draw(visitor.draw);
  (await visitor.get({ word })).expectText(word, "Print the query.");
});
export default [${list}];`;

const SOUND = {
  "README.md": "# Echo\n\n- It sends a valid header.\n- It repeats\n  a `word`.\n",
  "checks.ts": checksFile('validHeader, echoes("It repeats a word.", (draw) => draw.word())'),
  "hidden-checks.ts": checksFile('echoes("It repeats a number.", (draw) => String(draw.integer(100, 999)))'),
  "echo.sh": ECHO,
  "starter/echo.sh": script("echo Nothing yet"),
  "mistakes/drops-digits/echo.sh": script('echo "$QUERY_STRING" | tr -d 0-9'),
};

function writeApp(root, changes) {
  for (const [path, text] of Object.entries({ ...SOUND, ...changes }))
    writeScript(join(root, "apps/echo", path), text);
  return appAt(join(root, "apps/echo"));
}

test.each([
  [
    "The solution",
    /loses: It repeats a number. \(hidden\)/,
    { "echo.sh": script('echo "$QUERY_STRING" | tr 0-9 x') },
  ],
  [
    "src/by-hand.ts",
    /loses: It repeats a word/,
    { "src/by-hand.ts": 'console.log("Content-Type: text/plain\\n");' },
  ],
  ["The starter", /It passes: It repeats a word/, { "starter/echo.sh": script("env") }],
  ["mistakes/right", /No core check catches it with seed 1 or 2/, { "mistakes/right/echo.sh": ECHO }],
  ["mistakes/empty", /could not be tried/, { "mistakes/empty/notes.txt": "To do" }],
  ["The lesson", /lacks: It repeats a word/, { "README.md": "It sends a valid header." }],
  ["The handout", /answer.txt holds echo.sh/, { "starter/answer.txt": `Do not look:\n${ECHO}` }],
  ["The handout", /more.txt holds hidden-checks.ts/, { "starter/more.txt": SOUND["hidden-checks.ts"] }],
  [
    "The handout",
    /imports hidden-checks.ts/,
    { "checks.ts": `import "./hidden-checks.ts";${SOUND["checks.ts"]}` },
  ],
])("only the verdict on %s fails, with %s", async (claim, fault, changes) => {
  const failed = [];
  for await (const verdict of verdictsOn(writeApp(readersProject(), changes), 2, 30))
    if (verdict.faults.length > 0) failed.push(verdict);
  expect(failed.map((verdict) => verdict.claim)).toEqual([expect.stringContaining(claim)]);
  expect(failed[0].faults[0]).toMatch(fault);
});

test("the command names the check that catches a mistake, and its exit code tells of a fault", async () => {
  const root = copyOfProject();
  writeApp(root);
  const sound = await cgiLab(["verify", "echo"], { root });
  expect(sound.stdout).toContain(
    "✓ mistakes/drops-digits fails.\n      Caught by: It repeats a number. (hidden)\n",
  );
  expect(sound.code).toBe(0);

  writeApp(root, { "starter/echo.sh": ECHO });
  const faulty = await cgiLab(["verify", "echo", "--seeds", "1"], { root });
  expect(faulty.stdout).toMatch(/✗ The starter.*✗ The handout/s);
  expect(faulty.code).toBe(1);
});

// `serve` shows the site that `deploy` publishes.
test("no mistake is built, deployed or handed out", { timeout: 300_000 }, async () => {
  const [root, out] = [copyOfProject(), scratch()];
  const secret = "This is wrong on purpose";
  for (const file of ["main.ts", "addup.ts", "src/main.ts", "static/page.html", "README.md"])
    writeScript(join(root, "apps/addup/mistakes/wrong", file), `console.log("${secret}");`);
  for (const args of [
    ["build", "addup"],
    ["deploy", "addup", "--to", join(out, "public_html")],
    ["handout", "addup", "--to", join(out, "handout")],
  ])
    expect(await cgiLab(args, { root })).toMatchObject({ code: 0 });
  for (const folder of [out, join(root, "public_html")]) {
    const files = listFiles(folder);
    expect(files).toContainEqual(expect.stringMatching(/cgi-bin\/addup\.cgi$/));
    const holdsOne = (file) => file.includes("mistakes") || readFileSync(join(folder, file)).includes(secret);
    expect(files.filter(holdsOne)).toEqual([]);
  }
});

test("a mistake in a copy of an app's folder is not taken for the student's work", async () => {
  const folder = folderOf({
    "mine/sum.pl": solution("addup.pl"),
    "mine/mistakes/silent/addup.sh": script(""),
  });
  const { checks, ...assignment } = await loadAssignment(findApp("addup"));
  expect(await mark({ ...assignment, checks: checks.slice(0, 1) }, folder, 30)).toMatchObject({
    source: "mine/sum.pl",
    doubts: [],
  });
});
