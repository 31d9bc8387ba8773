import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { scoreOf } from "../../packages/cgi-lab/src/check/score.ts";
import { appAt, findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { NODE_PATH, run, runCgi, scratch, writeScript } from "../support/programs.ts";
import { readersProject, typeErrors } from "./compile.ts";
import { PAGES, programsOf } from "./manual.ts";

// The pages' code, saved as a reader would save it: a folder for each program.
const root = readersProject();
const programs = PAGES.flatMap((page) => programsOf(page).map((program) => ({ page, ...program }))).map(
  (program, index) => ({ ...program, folder: join(root, "apps", String(index)) }),
);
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

// tests/process/examples.test.ts runs those of the examples page.
const runnable = programs.filter(
  ({ page, file }) => !file.endsWith("checks.ts") && page !== "docs/examples.md",
);

test.each(runnable.filter(({ terminal }) => terminal))(
  "$file of $page prints what the page shows",
  async (program) => {
    const options = { cwd: scratch(), env: { PATH: NODE_PATH, CGI_DATA_DIR: scratch() } };
    await install(program, options.cwd);
    for (const step of program.terminal.split(/^\$ /m).slice(1)) {
      const [command, ...shown] = step.trim().split("\n");
      const { stdout, stderr } = await run("sh", ["-c", command], options);
      for (const line of shown) expect(stdout, `${command}\n${stderr}`).toContain(line);
      // A page may leave out a status of 200, but no other.
      const [status] = /^Status: (?!200)\d+/m.exec(stdout) ?? [];
      if (status) expect(shown.join("\n"), command).toContain(status);
      if (shown.length === 0) expect({ stdout, stderr }, command).toEqual({ stdout: "", stderr: "" });
    }
  },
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
