import { beforeAll, expect, test } from "vitest";
import { buildApp, buildProgram, finished, NODE_PATH, run, runCgi, start } from "../support/programs.ts";

let echo;
const env = { PATH: NODE_PATH };
beforeAll(async () => {
  echo = await buildProgram(`export default h.cgi((r) => {
    if (r.fields.has("crash")) throw new Error("<oops>");
    return h.json([r.method, [...r.fields], r.header("X-A"), [...h.getCookies(r)], r.pathInfo]);
  });`);
});

test("arguments are fields, and the whole response is printed", async () => {
  const { stdout, code } = await run(await buildApp("addup"), ["FirstNumber=+54", "SecondNumber=22"], {
    env,
  });
  expect([stdout, code]).toEqual([
    expect.stringMatching(/^Status: 200 OK\r\n.*\r\n\r\n.*54 plus 22 is 76/s),
    0,
  ]);
});

test("flags for POST, headers, cookies, path info and the body alone", async () => {
  const args = [
    "--post",
    "--body-only",
    "--header",
    "X-A: b: c",
    "--cookie=k=v; w",
    "--path-info",
    "/p",
    "a=1&é=2",
  ];
  expect(JSON.parse((await run(echo, args, { env })).stdout)).toEqual([
    "POST",
    [["a", "1&é=2"]],
    "b: c",
    [["k", "v; w"]],
    "/p",
  ]);
});

test("help, a wrong flag, and errors are plain text", async () => {
  expect(await run(echo, ["--help"], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Usage: program\.cgi [^<]*$/),
  });
  expect(await run(echo, ["--psot"], { env })).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("no option --psot"),
  });
  expect(await run(echo, ["--body-only", "crash"], { env })).toMatchObject({
    code: 1,
    stdout: "Something went wrong: Error: <oops>\n",
  });
});

test("variables set by hand work", async () => {
  for (const variables of [{ QUERY_STRING: "a=1" }, { REQUEST_METHOD: "GET", QUERY_STRING: "a=1" }]) {
    expect((await run(echo, [], { env: { ...env, ...variables } })).stdout).toContain('["GET",[["a","1"]]');
  }
});

test("under a server, arguments are never flags", async () => {
  const { body } = await runCgi(echo, { query: "--help", through: ["sh", "-c", 'exec "$0" --help'] });
  expect(JSON.parse(body)[1]).toEqual([["--help", ""]]);
});

test("environ lists what printenv does", async () => {
  const variables = { ...env, MY_SECRET: "mine" };
  const { stdout } = await run(
    await buildApp("environ"),
    ["--body-only", "--header", "Accept: application/json"],
    { env: variables },
  );
  expect(JSON.parse(stdout).environment).toMatchObject(variables);
  expect(stdout).not.toContain("REQUEST_METHOD");
});

test.each([
  ["returns its page", 'return h.page("Hello");'],
  ["flushes for ever", "for (h.autoflush(); ; ) h.print(h.html`<ul><li>more`);"],
])("a program that %s ends quietly when its reader has gone", async (_, code) => {
  const script = await buildProgram(`export default h.cgi(() => {
    process.on("exit", () => process.stderr.write("tidied up"));
    ${code}
  });`);
  const child = start(script, ["a=1"], { env });
  child.stdout.destroy();
  expect(await finished(child)).toMatchObject({ code: 0, stderr: "tidied up" });
});
