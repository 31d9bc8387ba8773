import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { buildProgram, finished, resultOf, runCgi, sleep, startCgi } from "../support/programs.ts";

function expectOneResponse({ head, body, stdout }) {
  expect(head).toMatch(/^Status: \d{3} [\w ]+(\r\n[\w-]+: .+)+$/);
  expect(stdout.match(/^Status:/gm)).toHaveLength(1);
  expect(body).toMatch(/^<!DOCTYPE html>.*<\/html>\s*$/s);
  expect(body.match(/<!DOCTYPE/g)).toHaveLength(1);
  expect(Number(/Content-Length: (\d+)/.exec(head)?.[1] ?? Buffer.byteLength(body))).toBe(
    Buffer.byteLength(body),
  );
}

const app = (handler) => `export default h.cgi(async () => { ${handler} });`;

describe.concurrent("exactly one well-formed response, from a program that", () => {
  test.each([
    [
      "prints before the header",
      `console.log("<early>"); process.stdout.write("raw"); ${app("return h.page('T');")}`,
      200,
      0,
      "&lt;early&gt;\nraw",
    ],
    ["prints nothing", app(""), 200, 0, "printed nothing"],
    ["throws at load", `JSON.parse("{"); ${app("")}`, 500, 1, "reference"],
    ["throws what is no Error", app("throw Object.create(null);"), 500, 1, "reference"],
    [
      "throws after a flush",
      app("h.print(h.startPage('T')); h.flush(); throw new Error();"),
      200,
      1,
      "reference",
    ],
    [
      "throws in a timer",
      app("await new Promise(() => setTimeout(() => JSON.parse('{')));"),
      500,
      1,
      "reference",
    ],
    [
      "leaves a rejection unhandled",
      app("Promise.reject(new Error()); return h.page('T');"),
      500,
      1,
      "reference",
    ],
    [
      "leaves one unhandled at load",
      `Promise.reject(new Error()); ${app("return h.page('T');")}`,
      500,
      1,
      "reference",
    ],
    ["awaits a promise that never settles", app("await new Promise(() => {});"), 500, 1, "reference"],
    ["calls process.exit early", app("console.log('so far'); process.exit(0);"), 200, 0, "so far"],
    ["calls process.exit with a failure", app("process.exit(3);"), 500, 3, "reference"],
    ["calls process.exit at load", `process.exit(); ${app("")}`, 200, 0, "printed nothing"],
    [
      "calls process.exit after a flush",
      app("h.print(h.startPage('T')); h.flush(); process.exit(0);"),
      200,
      0,
      "<h1>T",
    ],
    ["stops with an error", app("h.errorStop(403, 'Members only');"), 403, 1, "Members only"],
    ["exports something else", "export default 5;", 500, 1, "reference"],
    ["leaves a timer running", app("setInterval(() => {}, 50); return h.page('T');"), 200, 0, "<h1>T"],
    [
      "fails after its response",
      // The exit code is set with the response. On a busy machine, any fixed delay could end before that.
      app("setInterval(() => process.exitCode === 0 && JSON.parse('{'), 10); return h.page('T');"),
      200,
      1,
      "<h1>T",
    ],
  ])("%s", async (_, source, status, code, text) => {
    const result = await runCgi(await buildProgram(source));
    expectOneResponse(result);
    expect(result).toMatchObject({ status, code, body: expect.stringContaining(text) });
  });

  test("writes 5 MB to a slow reader, and exits at once", async () => {
    const child = startCgi(
      await buildProgram(app("h.print(h.page('T', 'x'.repeat(5e6))); process.exit(0);")),
    );
    const result = resultOf(child);
    child.stdout.on("data", () => (child.stdout.pause(), sleep(5).then(() => child.stdout.resume())));
    expectOneResponse(await result);
    expect((await result).body.length).toBeGreaterThan(5e6);
  });
});

test("a client that goes away ends the program, and leaves nothing in the log", async () => {
  const child = startCgi(await buildProgram(app("h.autoflush(); for (;;) h.print('x'.repeat(1000));")));
  const result = finished(child);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await result).toMatchObject({
    stderr: "",
    code: 0,
    stdout: expect.stringMatching(/^Status: 200 OK\r\n/),
  });
});

test("a flush reaches the reader while the program still runs", async () => {
  const child = startCgi(
    await buildProgram(
      app(
        "h.print('first'); h.flush(); await new Promise((go) => process.stdin.once('data', go)); h.print('last');",
      ),
    ),
  );
  const result = resultOf(child);
  expect((await once(child.stdout, "data"))[0]).toMatch(/\r\n\r\nfirst$/);
  child.stdin.end("go");
  expect((await result).body).toBe("firstlast");
});

test("a script named nph-* writes the status line, Server and Date", async () => {
  const variables = { SCRIPT_NAME: "/nph-x.cgi", SERVER_PROTOCOL: "HTTP/1.1", SERVER_SOFTWARE: "Test/1" };
  const { head } = await runCgi(await buildProgram(app("return h.reply('x', { status: 404 });")), {
    variables,
  });
  expect(head).toMatch(/^HTTP\/1\.1 404 Not Found\r\nDate: .* GMT\r\nServer: Test\/1\r\nContent-Length/);
});
