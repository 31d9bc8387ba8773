import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { scoreOf } from "../../packages/cgi-lab/src/check/score.ts";
import { appAt, findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { NODE_PATH, run, runCgi, scratch, writeScript } from "../support/programs.ts";
import { readersProject, typeErrors } from "./compile.ts";
import { LESSONS, PAGES, programsOf } from "./manual.ts";

// The pages' code, saved as a reader would save it: a folder for each program.
const root = readersProject();
const programs = [...PAGES, ...LESSONS]
  .flatMap((page) => programsOf(page).map((program) => ({ page, ...program })))
  .map((program, index) => ({ ...program, folder: join(root, "apps", String(index)) }));
const paths = programs.flatMap(({ folder, modules = [], test = [], ...main }) =>
  [main, modules, test].flat().map(({ file, source }) => writeScript(join(folder, file), source)),
);

test("all TypeScript compiles under the project's strict settings", () => {
  expect(
    typeErrors(
      root,
      paths.filter((path) => path.endsWith(".ts")),
    ).join(""),
  ).toBe("");
});

/** TypeScript is built to where `cgi-lab` would put it. Anything else runs as it is. */
async function install({ folder, file, source }, cwd) {
  if (!file.endsWith(".ts")) return writeScript(join(cwd, file), source);
  const built = file.replace(/^apps\/(.*)\/src\/main/, "public_html/cgi-bin/$1").replace(/ts$/, "cgi");
  return writeScript(join(cwd, built), await bundle(join(folder, file)));
}

/** Installs a program, and types the commands that follow it on its page. */
async function expectSession(program, options) {
  await install(program, options.cwd);
  for (const step of program.terminal.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = step.trim().split("\n");
    const { stdout, stderr } = await run("sh", ["-c", command], options);
    let rest = stdout;
    for (const line of shown) {
      expect(rest, `${command}\n${stderr}`).toContain(line);
      rest = rest.slice(rest.indexOf(line) + line.length);
    }
    // A page may leave out a status of 200, but no other.
    const [status] = /^Status: (?!200)\d+/m.exec(stdout) ?? [];
    if (status) expect(shown.join("\n"), command).toContain(status);
    if (shown.length === 0) expect({ stdout, stderr }, command).toEqual({ stdout: "", stderr: "" });
  }
}

// A lesson's examples replace each other in one app, and find the data that the earlier ones left.
test.each(LESSONS)("the examples of %s print what it shows", async (lesson) => {
  const options = { cwd: scratch(), env: { PATH: NODE_PATH } };
  const examples = programs.filter(({ page }) => page === lesson);
  expect(examples.length).toBeGreaterThan(1);
  for (const example of examples) await expectSession(example, options);
});

// tests/process/examples.test.ts runs those of the examples page.
const runnable = programs.filter(
  ({ page, file }) => !file.endsWith("checks.ts") && page !== "docs/examples.md" && !LESSONS.includes(page),
);

test.each(runnable.filter(({ terminal }) => terminal))(
  "$file of $page prints what the page shows",
  (program) => expectSession(program, { cwd: scratch(), env: { PATH: NODE_PATH, CGI_DATA_DIR: scratch() } }),
);

test.each(runnable.filter(({ terminal }) => !terminal))(
  "$file of $page answers a first visit with 200",
  async (program) => {
    const answer = await runCgi(await install(program, scratch()), {
      variables: { CGI_DATA_DIR: scratch() },
    });
    expect(answer).toMatchObject({ status: 200, code: 0, stderr: "", body: expect.stringMatching(/\S/) });
  },
);

// Importing a page's test adds it to this run. Vitest fails a suite that turns out to hold none.
describe.each(paths.filter((path) => path.endsWith(".test.ts")))("test %# of the manual", async (path) => {
  await import(path);
});

test("the checks for addup in the manual run, with their weights", async () => {
  const assignment = await loadAssignment(appAt(programs.find(({ file }) => file === "checks.ts").folder));
  const { results } = await mark(assignment, findApp("addup").main, 30);
  expect(scoreOf(results)).toEqual({ score: 3.5, maxScore: 3.5 });
});
