import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { once } from "node:events";
import { dirname, join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import {
  cachePath,
  renewCodeCache,
  withCacheLoader,
} from "../../packages/cgi-lab/src/publish/deploy/code-cache.ts";
import { buildProgram, run, runCgi, scratch, writeScript } from "../support/programs.ts";

const AWKWARD = String.raw`*/ *\/ *\\ /* é`;
const PROGRAM = `export default h.cgi((request) => {
  if (request.fields.has("crash")) throw new Error("on purpose");
  return h.json(["first", ${JSON.stringify(AWKWARD)}, /a*\\/b*/.source]);
});`;
const ANSWER = ["first", AWKWARD, "a*\\/b*"];

// Says what V8 made of the cache that it was offered.
const SPY = `const vm = require("node:vm");
vm.Script = class extends vm.Script { constructor(...args) { super(...args);
  require("node:fs").writeSync(2, "rejected: " + this.cachedDataRejected + "\\n"); } };`;

async function deployed(program) {
  const script = await buildProgram(program);
  writeScript(script, withCacheLoader(readFileSync(script, "utf8")));
  renewCodeCache(script, process.execPath);
  return script;
}

let original, spy;
beforeAll(async () => {
  original = await deployed(PROGRAM);
  spy = writeScript(join(scratch(), "spy.cjs"), SPY);
});

function copy() {
  const script = writeScript(join(scratch(), "program.cgi"), readFileSync(original));
  renewCodeCache(script, process.execPath);
  return script;
}

async function visit(script) {
  const { body, stderr } = await runCgi(script, { through: [process.execPath, "--require", spy] });
  return [JSON.parse(body), stderr.includes("rejected: false") ? "cached" : "compiled"];
}

test("the program starts from its cache", async () => {
  expect(await visit(copy())).toEqual([ANSWER, "cached"]);
});

test("an edit of the same length takes effect at once", async () => {
  const script = copy();
  writeScript(script, readFileSync(script, "utf8").replace('"first"', '"other"'));
  expect(await visit(script)).toEqual([ANSWER.with(0, "other"), "compiled"]);
});

test("the program's own code stands at the top, and takes comments and new lines anywhere", async () => {
  const script = copy();
  const lines = readFileSync(script, "utf8").split("\n");
  const own = lines.findIndex((line) => line.includes('"first"'));
  expect(own).toBeLessThan(15);
  for (const at of [
    lines.length,
    lines.findIndex((line) => line.includes("function takeOverProcess")),
    own,
    2,
  ])
    lines.splice(at, 0, "/* note */");
  lines.splice(own + 1, 0, 'return json("edited"); /* and */');
  writeScript(script, lines.join("\n"));
  expect(await visit(script)).toEqual(["edited", "compiled"]);
});

test.each([
  ["missing", () => undefined],
  ["empty", () => ""],
  ["cut short", (cache) => cache.subarray(0, -4096)],
  ["wrong in one bit of its bytecode", (cache) => cache.with(-5000, cache.at(-5000) ^ 1)],
  [
    "from another Node",
    (cache) =>
      Buffer.from(
        cache.toString("latin1").replace(process.version, process.version.replace("v", "w")),
        "latin1",
      ),
  ],
])("a cache that is %s is not used, and a request writes no other", async (_, damage) => {
  const script = copy();
  const damaged = damage(readFileSync(cachePath(script)));
  if (damaged === undefined) rmSync(cachePath(script));
  else writeFileSync(cachePath(script), damaged);
  const files = () =>
    readdirSync(dirname(script)).map((name) => readFileSync(join(dirname(script), name), "latin1"));
  const before = files();
  expect(await visit(script)).toEqual([ANSWER, "compiled"]);
  expect(files()).toEqual(before);
});

test("a stack trace names the file and the line, also after the site was moved", async () => {
  const script = copy();
  const line =
    readFileSync(script, "utf8")
      .split("\n")
      .findIndex((text) => text.includes("on purpose")) + 1;
  const moved = join(scratch(), "program.cgi");
  cpSync(dirname(script), dirname(moved), { recursive: true });
  for (const path of [script, moved])
    expect(/ at .*/.exec((await runCgi(path, { query: "crash=1" })).stderr)[0]).toContain(`${path}:${line}:`);
});

test("a program that loads a module as it runs is left without one", async () => {
  const script = await deployed(
    'export default h.cgi(async () => h.json((await import("node:os")).EOL.length > 0));',
  );
  expect([(await runCgi(script)).body.trim(), existsSync(cachePath(script))]).toEqual(["true", false]);
});

test("making it reaches no real file, process or server", async () => {
  const [outside, visits] = [scratch(), []];
  const server = createServer((request, response) => response.end(String(visits.push(request.url))));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const script = await buildProgram(`import { appendFileSync, promises } from "node:fs";
    import { execFileSync } from "node:child_process";
    const to = (name) => ${JSON.stringify(outside)} + "/" + name;
    export default h.cgi(async () => {
      await Promise.allSettled([
        () => appendFileSync(to("sync"), "x"),
        () => promises.appendFile(to("promise"), "x"),
        () => execFileSync(process.execPath, ["-e", "fs.writeFileSync(process.argv[1], '')", to("child")]),
        () => fetch("http://127.0.0.1:${server.address().port}/"),
        () => h.counter("count.dat").increment(),
      ].map(async (effect) => effect()));
      return h.form(h.textField("a"));
    });`);
  writeScript(script, withCacheLoader(readFileSync(script, "utf8")));

  // In a process of its own, so that the server is free to answer.
  const module = new URL("../../packages/cgi-lab/src/publish/deploy/code-cache.ts", import.meta.url);
  const renew = `(await import("${module}")).renewCodeCache(process.argv[1], process.execPath)`;
  const env = { ...process.env, CGI_DATA_DIR: outside };
  await run(process.execPath, ["--import=tsx", "--input-type=module", "-e", renew, script], { env });
  expect([existsSync(cachePath(script)), readdirSync(outside), visits]).toEqual([true, [], []]);

  await runCgi(script, { variables: { CGI_DATA_DIR: outside } });
  expect([readdirSync(outside).sort(), visits]).toEqual([["child", "count.dat", "promise", "sync"], ["/"]]);
});
