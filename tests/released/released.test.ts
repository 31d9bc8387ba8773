// Programs and data from the release must keep working. The folder holds its apps, its examples, the code blocks of its
// manual, its examples' answers, and data that its executables stored, the last one killed in the middle of a line.
// Never edit them. The apps' tests end in .txt there, so that only this test runs them.
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { programsOf } from "../docs/manual.ts";
import { buildApp, NODE_PATH, run, runCgi, scratch, writeScript } from "../support/programs.ts";

const RELEASE = "tests/released/07312ec";
const kept = (...path) => join(labRoot, RELEASE, ...path);

// A project of the release's code and today's packages.
const root = scratch();
for (const folder of ["apps", "examples"]) cpSync(kept(folder), join(root, folder), { recursive: true });
for (const file of readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".test.ts.txt")))
  renameSync(join(root, file), join(root, file.replace(/\.txt$/, "")));

const documented = readdirSync(kept("docs"))
  .flatMap((page) => programsOf(`${RELEASE}/docs/${page}`).map((program) => ({ page, ...program })))
  .map((program, index) => ({ ...program, folder: join(root, "docs", String(index)) }));
for (const program of documented) {
  for (const { file, source } of [program, program.test].filter(Boolean))
    writeScript(join(program.folder, file), source, 0o644);
}

const settings = { extends: join(labRoot, "tsconfig.base.json"), exclude: ["**/*.test.ts", "node_modules"] };
writeScript(join(root, "tsconfig.json"), JSON.stringify(settings), 0o644);
writeScript(join(root, "package.json"), '{ "type": "module" }', 0o644);
mkdirSync(join(root, "node_modules/@cgi-lab"), { recursive: true });
for (const [name, target] of Object.entries({
  "cgi-helper": "packages/cgi-helper",
  "dice-roller": "packages/dice-roller",
  "@cgi-lab/cli": "packages/cgi-lab",
  "@types": "node_modules/@types",
  "big.js": "node_modules/big.js",
  "fast-check": "node_modules/fast-check",
  vitest: "node_modules/vitest",
})) {
  symlinkSync(join(labRoot, target), join(root, "node_modules", name));
}

const tool = (name, ...args) =>
  run(join(labRoot, "node_modules/.bin", name), args, {
    cwd: root,
    env: { PATH: NODE_PATH, NO_COLOR: "1" },
    timeout: 1_200_000,
  });
const build = async (main, script = join(scratch(), "x.cgi")) => writeScript(script, await bundle(main));

test("its code still compiles under the strict settings", { timeout: 600_000 }, async () => {
  expect(await tool("tsc", "--noEmit")).toMatchObject({ stdout: "", code: 0 });
});

test("its apps still build, and pass their own tests and checks", { timeout: 1_200_000 }, async () => {
  const { stdout, stderr, code } = await tool("vitest", "run", "--testTimeout=60000", "--hookTimeout=600000");
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/Test Files +18 passed \(18\)\n +Tests +(\d+) passed \(\1\)/);
});

test.each(JSON.parse(readFileSync(kept("answers.json"), "utf8")))(
  "its example $example still gives the same answer to ?$query",
  async ({ example, query, status, content }) => {
    const answer = await runCgi(await build(join(root, "examples", `${example}.ts`)), { query });
    expect([answer.status, answer.body.replace(/^.*<\/head>/s, "")]).toEqual([status, content]);
  },
);

test.each(documented.filter(({ file }) => file !== "checks.ts"))(
  "$file of its $page still prints what the page showed",
  async ({ folder, file, terminal = "" }) => {
    const cwd = scratch();
    const name = file.replace(/^apps\/(.*)\/src\/main/, "public_html/cgi-bin/$1").replace(/ts$/, "cgi");
    const script = await build(join(folder, file), join(cwd, name));
    const env = { PATH: NODE_PATH, CGI_DATA_DIR: scratch() };
    expect((await runCgi(script, { variables: env })).status).toBe(200);
    for (const step of terminal.split(/^\$ /m).slice(1)) {
      const [command, ...shown] = step.trim().split("\n");
      const { stdout } = await run("sh", ["-c", command], { cwd, env });
      for (const line of shown) expect(stdout, command).toContain(line);
    }
  },
);

describe.each([
  ["its own", (name) => build(join(root, "apps", name, "src/main.ts"))],
  ["today's", (name) => buildApp(name)],
])("%s apps go on from the data that it stored", (_, buildOne) => {
  /** Makes the calls in turn, and returns the last answer and a way to read the data. */
  async function after(name, ...calls) {
    const folder = scratch();
    cpSync(kept("data"), folder, { recursive: true });
    const script = await buildOne(name);
    let body;
    for (const call of calls)
      ({ body } = await runCgi(script, { ...call, variables: { CGI_DATA_DIR: folder } }));
    return { body, stored: (file) => readFileSync(join(folder, file), "utf8") };
  }
  const old = (file) => readFileSync(kept("data", file), "utf8");

  test("the count", async () => {
    expect((await after("counter", {})).body).toContain("visit number 4");
  });

  test("the visitors, with the line that a journal still owed", async () => {
    const { stored } = await after("visitors-book", { body: "PersName=Alan&FamName=Turing" });
    expect(stored("visitors.dat")).toContain(
      `${old("visitors.dat")}t Dec 19 19:44:09 GMT 2026\nAlan Turing visited`,
    );
    expect(stored("visitors.num")).toBe("4\n");
  });

  test("the guestbook", async () => {
    const { body, stored } = await after("guestbook", { body: "message=New" }, {});
    expect(body).toMatch(/New.*Grüße 😀.*Ada.*100% = &lt;b&gt;\nsecond line/s);
    expect(stored("chatfile").endsWith(old("chatfile"))).toBe(true);
  });
});
