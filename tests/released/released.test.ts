// Programs and data from each release must keep working. A release's folder holds its apps, its examples, the code blocks
// of its manual, its examples' answers, and data that its executables stored, some of them killed in the middle of a write.
// Never edit them. The apps' tests end in .txt there, so that only this test runs them.
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { programsOf } from "../docs/manual.ts";
import { buildApp, NODE_PATH, run, runCgi, scratch, writeScript } from "../support/programs.ts";

/** `owed` is the rest of the line that was being written to visitors.dat. */
const RELEASES = [
  { release: "07312ec", testFiles: 18, owed: "t Dec 19 19:44:09 GMT 2026" },
  { release: "ad72377", testFiles: 20, owed: "n Dec 20 03:53:13 GMT 2026" },
];

const build = async (main, script = join(scratch(), "x.cgi")) => writeScript(script, await bundle(main));

describe.each(RELEASES)("$release", ({ release, testFiles, owed }) => {
  const kept = (...path) => join(labRoot, "tests/released", release, ...path);

  // A project of the release's code and today's packages.
  const root = scratch();
  for (const folder of ["apps", "examples"]) cpSync(kept(folder), join(root, folder), { recursive: true });
  for (const file of readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".test.ts.txt")))
    renameSync(join(root, file), join(root, file.replace(/\.txt$/, "")));

  const documented = readdirSync(kept("docs"))
    .flatMap((page) =>
      programsOf(`tests/released/${release}/docs/${page}`).map((program) => ({ page, ...program })),
    )
    .map((program, index) => ({ ...program, folder: join(root, "docs", String(index)) }));
  for (const program of documented) {
    for (const { file, source } of [program, program.test].filter(Boolean))
      writeScript(join(program.folder, file), source, 0o644);
  }

  const settings = {
    extends: join(labRoot, "tsconfig.base.json"),
    exclude: ["**/*.test.ts", "node_modules"],
  };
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

  test("its code still compiles under the strict settings", { timeout: 600_000 }, async () => {
    expect(await tool("tsc", "--noEmit")).toMatchObject({ stdout: "", code: 0 });
  });

  test("its apps still build, and pass their own tests and checks", { timeout: 1_200_000 }, async () => {
    const { stdout, stderr, code } = await tool(
      "vitest",
      "run",
      "--testTimeout=60000",
      "--hookTimeout=600000",
    );
    expect(code, stdout + stderr).toBe(0);
    expect(stdout).toMatch(
      new RegExp(`Test Files +${testFiles} passed \\(${testFiles}\\)\n +Tests +(\\d+) passed \\(\\1\\)`),
    );
  });

  const answers = JSON.parse(readFileSync(kept("answers.json"), "utf8"));
  test.each(answers)(
    "its example $example still gives the same answer to ?$query",
    async ({ example, query, status, content }) => {
      const answer = await runCgi(await build(join(root, "examples", `${example}.ts`)), {
        query,
        variables: { CGI_DATA_DIR: scratch() },
      });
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
      const example = answers.find(({ example, query }) => `${example}.ts` === file && query === "");
      expect((await runCgi(script, { variables: env })).status).toBe(example?.status ?? 200);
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
  ])("%s apps go on from the data that it stored", (whose, buildOne) => {
    /** Makes the calls in turn, and returns the last answer and a way to read the data. */
    async function after(name, ...calls) {
      const folder = scratch();
      cpSync(kept("data"), folder, { recursive: true });
      const script = await (name.endsWith(".ts") ? build(join(root, "examples", name)) : buildOne(name));
      let answer;
      for (const call of calls)
        answer = await runCgi(script, { ...call, variables: { ...call.variables, CGI_DATA_DIR: folder } });
      return { ...answer, stored: (file) => readFileSync(join(folder, file), "utf8") };
    }
    const old = (file) => readFileSync(kept("data", file), "utf8");

    test("the count, under any lock that was left", async () => {
      expect((await after("counter", {})).body).toContain("visit number 4");
    });

    test("the visitors, with the line that a journal still owed", async () => {
      const { stored } = await after("visitors-book", { body: "PersName=Alan&FamName=Turing" });
      expect(stored("visitors.dat")).toContain(`${old("visitors.dat")}${owed}\nAlan Turing visited`);
      expect(stored("visitors.num")).toBe("4\n");
    });

    test("the guestbook", async () => {
      const { body, stored } = await after("guestbook", { body: "message=New" }, {});
      expect(body).toMatch(/New.*Grüße 😀.*Ada.*100% = &lt;b&gt;\nsecond line/s);
      expect(stored("chatfile").endsWith(old("chatfile"))).toBe(true);
    });

    if (release === "07312ec") return;

    test("a session, with its message and its user's list", async () => {
      const variables = { HTTP_COOKIE: readFileSync(kept("cookie.txt"), "utf8").trim() };
      expect((await after("todo", { variables })).body).toMatch(/^(?=.*Added\.)(?=.*Tee für Zoë)/s);
    });

    test("an account's password", async () => {
      const logIn = async (password) =>
        (await after("todo", { body: `action=login&user=ada&password=${password}` })).status;
      expect([await logIn("analytical+engine"), await logIn("difference+engine")]).toEqual([303, 422]);
    });

    // No app keeps these, so only the release's own examples can read them.
    if (whose === "today's") return;

    test("a JSON file", async () => {
      expect(JSON.parse((await after("names.ts", { body: "Alan" })).body)).toEqual(["Zoë", "Alan"]);
    });

    test("an upload", async () => {
      const [picture] = readdirSync(kept("data/gallery"));
      expect((await after("gallery.ts", {})).body).toContain(picture);
      const { head, body } = await after("gallery.ts", { query: `picture=${picture}` });
      expect([head, body]).toEqual([expect.stringContaining("image/gif"), old(`gallery/${picture}`)]);
    });
  });
});
