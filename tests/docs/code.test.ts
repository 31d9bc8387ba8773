import { join } from "node:path";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { scoreOf } from "../../packages/cgi-lab/src/check/score.ts";
import { appAt, findApp, labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { NODE_PATH, run, runCgi, scratch, writeScript } from "../support/programs.ts";
import { PAGES, programsOf } from "./manual.ts";

// The pages' code, saved as a reader would save it: a folder for each program.
const root = scratch();
const programs = PAGES.flatMap((page) => programsOf(page).map((program) => ({ page, ...program }))).map(
  (program, index) => ({ ...program, folder: join(root, "apps", String(index)) }),
);
for (const program of programs) {
  for (const { file, source } of [program, program.test].filter(Boolean)) {
    writeScript(join(program.folder, file), source, 0o644);
  }
}
writeFileSync(join(root, "package.json"), '{ "type": "module" }');
mkdirSync(join(root, "node_modules/@cgi-lab"), { recursive: true });
for (const [name, target] of Object.entries({
  "cgi-helper": "packages/cgi-helper",
  "@cgi-lab/cli": "packages/cgi-lab",
  "@types": "node_modules/@types",
  vitest: "node_modules/vitest",
})) {
  symlinkSync(join(labRoot, target), join(root, "node_modules", name));
}

test("all code compiles under the project's strict settings", () => {
  const settings = { extends: join(labRoot, "tsconfig.base.json"), include: ["apps"] };
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(settings, ts.sys, root);
  const program = ts.createProgram(fileNames, {
    ...options,
    noEmit: true,
    typeRoots: [join(root, "node_modules/@types")],
  });
  // Only the pages' own files: checking all that they import is slow, and `pnpm typecheck` does it.
  const faults = fileNames
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  expect(fileNames.length).toBeGreaterThanOrEqual(programs.length);
  expect(ts.formatDiagnostics([...errors, ...faults], ts.createCompilerHost(options))).toBe("");
});

test.each(programs.filter(({ file }) => file !== "checks.ts"))(
  "$file of $page answers, and prints what the page shows",
  async ({ folder, file, terminal = "" }) => {
    const cwd = scratch();
    const built = file.replace(/^apps\/(.*)\/src\/main/, "public_html/cgi-bin/$1").replace(/ts$/, "cgi");
    const script = writeScript(join(cwd, built), await bundle(join(folder, file)));
    const env = { PATH: NODE_PATH, CGI_DATA_DIR: scratch() };
    const { status, stderr } = await runCgi(script, { variables: env });
    expect(status, stderr).toBeLessThan(500);

    for (const step of terminal.split(/^\$ /m).slice(1)) {
      const [command, ...shown] = step.trim().split("\n");
      const { stdout } = await run("sh", ["-c", command], { cwd, env });
      for (const line of shown) expect(stdout, command).toContain(line);
    }
  },
);

test("the guide's test passes", async () => {
  const options = { cwd: root, env: { PATH: NODE_PATH, NO_COLOR: "1" } };
  expect((await run(join(labRoot, "node_modules/.bin/vitest"), ["run"], options)).stdout).toMatch(
    /Tests +1 passed \(1\)/,
  );
});

test("the checks of the grading page run, with their weights", async () => {
  const assignment = await loadAssignment(appAt(programs.find(({ file }) => file === "checks.ts").folder));
  const { results } = await mark(assignment, findApp("addup").main, 30);
  expect(scoreOf(results)).toEqual({ score: 3.5, maxScore: 3.5 });
});
