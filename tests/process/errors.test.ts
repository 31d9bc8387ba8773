import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildProgram, inParallel, runCgi, scratch } from "../support/programs.ts";

const CRASH = `export default h.cgi((request) => {
  const hidden: string = request.fields.get("absent")!.trim();
  return hidden;
});`;

test("a normal build shows only a reference, whatever the request says, and the log has the rest", async () => {
  const variables = { HTTP_DEBUG: "1", DEBUG: "1", CGI_DEBUG: "1", SECRET: "s3cret" };
  const { body, stderr, status } = await runCgi(await buildProgram(CRASH), {
    query: "debug=1&--debug",
    variables,
  });
  expect(status).toBe(500);
  expect(body).not.toMatch(/TypeError|undefined|absent|program\.|\/tmp|s3cret/);
  expect(stderr).toContain(
    `program.cgi ERR: [${/<code>(\w+)</.exec(body)[1]}] TypeError: Cannot read properties`,
  );
});

test("a debug build shows the TypeScript line and a hint, and logs the TypeScript place", async () => {
  const { body, stderr } = await runCgi(await buildProgram(CRASH, { debug: true }));
  expect(body).toMatch(
    /Hint: A value is missing.*program\.ts<\/code>, line 3.*<mark> {2}3 {4}const hidden: string = /s,
  );
  expect(stderr).toContain("program.ts:3:");
});

test("a debug build blames the program, not the helper, also at load", async () => {
  const { body } = await runCgi(
    await buildProgram('h.headersFrom({ expires: "soon" });\nexport default h.cgi(() => "");', {
      debug: true,
    }),
  );
  expect(body).toMatch(/is not an expiry.*<mark> {2}2 {2}h\.headersFrom/s);
});

test("the option in the program shows the built line, with a stylesheet and no stack", async () => {
  const { body } = await runCgi(
    await buildProgram(CRASH.replace(/\}\);$/, '}, { debug: h.debugMode({ css: "b{top:0}" }) });')),
  );
  expect(body).toMatch(/b\{top:0\}.*<mark>.*absent/s);
  expect(body).not.toContain("Stack");
});

test.each([
  ["carp", "", /ERR: odd at program\.ts:4:\d+\n$/],
  ["croak", "", /Error: odd at program\.ts:4:\d+\n/],
  ["cluck", "", /ERR: odd\n.*at inner \(program\.ts:2.*\n.*program\.ts:4/],
  ["confess", "", /Error: odd\n.*at inner \(program\.ts:2/],
  ["carp", "verbose: true", /ERR: odd\n.*at inner \(program\.ts:2/],
])("%s { %s } reports the right place", async (name, options, logged) => {
  const source = `function inner() { h.${name}("odd"); }\nexport default h.cgi(() => {\n  inner();\n}, { ${options} });`;
  expect((await runCgi(await buildProgram(source, { debug: true }))).stderr).toMatch(logged);
});

test("a caught error stays silent, and a handler installed earlier still runs", async () => {
  const script = await buildProgram(`export default h.cgi((request) => {
    try { h.croak("caught"); } catch {}
    return request.submitted ? new Promise(() => setTimeout(() => JSON.parse("{"))) : "fine";
  });`);
  const earlier = join(scratch(), "earlier.cjs");
  writeFileSync(earlier, 'process.on("uncaughtException", () => console.error("earlier"));');
  const variables = { NODE_OPTIONS: `--require ${earlier}` };
  expect(await runCgi(script, { variables })).toMatchObject({ body: "fine", stderr: "" });
  expect(await runCgi(script, { variables, query: "x" })).toMatchObject({
    status: 500,
    stderr: expect.stringMatching(/^earlier\n/),
  });
});

test("20 processes logging to one file at once leave no mixed or lost line", async () => {
  const script = await buildProgram(`export default h.cgi(async (request) => {
    const who = request.fields.get("who");
    for (let n = 0; n < 50; n++) {
      h.log.message([1, 2, 3].map((line) => who + " " + n + " " + line + " " + "x".repeat(2000)).join("\\n"));
      await new Promise((go) => setTimeout(go, 2));
    }
  }, { log: h.logStreams({ messages: { file: "log" }, debugging: { file: "log" } }) });`);
  const folder = scratch();
  await inParallel(20, 20, (who) =>
    runCgi(script, { query: `who=${who}`, variables: { CGI_DATA_DIR: folder } }),
  );
  const text = readFileSync(join(folder, "log"), "utf8").replace(
    /^\[.{24}\] \d+ program\.cgi LOG: (.*) x{2000}$/gm,
    "$1",
  );
  expect(text.replace(/(\d+ \d+) 1\n\1 2\n\1 3\n/g, "")).toBe("");
  expect([new Set(text.split("\n")).size, text.split("\n").length]).toEqual([3001, 3001]);
});
