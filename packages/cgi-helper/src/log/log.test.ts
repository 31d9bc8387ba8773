import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { callApp } from "../gateway/testing.ts";
import { cgi, debugMode, log, logStreams, page } from "../index.ts";

async function logAll(options?, more?) {
  const dataFolder = mkdtempSync(join(tmpdir(), "log-"));
  const handler = () => (
    ["error", "message", "debug", "trace"].forEach((kind) => log[kind](kind)),
    page("T")
  );
  const response = await callApp(cgi(handler, { log: options && logStreams(options), ...more }), {
    dataFolder,
  });
  const words = (text) =>
    text
      .replace(/^.* test\.cgi /gm, "")
      .trim()
      .replaceAll("\n", ", ");
  const files = readdirSync(dataFolder).map((name) => [
    name,
    words(readFileSync(join(dataFolder, name), "utf8")),
  ]);
  rmSync(dataFolder, { recursive: true });
  return {
    server: words(response.log),
    ...Object.fromEntries(files),
    ...(response.body.includes("BUG:") && { page: true }),
  };
}

test("each line is stamped, and control characters are spelt out", async () => {
  const { log: text } = await callApp(cgi(() => log.error("one\r\ntwo\r\x1b[0m")));
  const stamp = String.raw`\[\w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d \d{4}\] ${process.pid} test\.cgi ERR: `;
  expect(text).toMatch(new RegExp(String.raw`^${stamp}one\n${stamp}two\\x0d\\x1b\[0m\n$`));
});

test.each([
  [undefined, "ERR: error, LOG: message"],
  [{ logLevel: "no" }, "ERR: error"],
  [{ logLevel: "off", debugLevel: "yes" }, "ERR: error, LOG: message, BUG: debug"],
  [{ debugLevel: "trace" }, "ERR: error, LOG: message, BUG: debug, BUG: trace"],
])("levels %j, with one copy of each", async (options, server) => {
  expect(await logAll(options)).toEqual({ server });
});

test("errors go to three streams, messages to two, and debugging to one", async () => {
  const streams = {
    errors: { file: "e", format: ({ text }) => `!${text}` },
    messages: { file: "m" },
    debugging: { file: "d" },
  };
  expect(await logAll({ debugLevel: 1, ...streams })).toEqual({
    server: "",
    e: "!error",
    m: "ERR: error, LOG: message",
    d: "ERR: error, LOG: message, BUG: debug",
  });
});

test("a stream goes to the page only in debug mode", async () => {
  const options = { debugLevel: 1, debugging: { page: true } };
  expect(await logAll(options)).toEqual({ server: "ERR: error, LOG: message, BUG: debug" });
  expect(await logAll(options, { debug: debugMode() })).toEqual({
    server: "ERR: error, LOG: message",
    page: true,
  });
});

test("the server's log stays reachable, and takes what a file cannot", async () => {
  const nowhere = { file: "/nonexistent/log" };
  const options = { log: logStreams({ errors: nowhere, messages: nowhere, debugging: nowhere }) };
  const response = await callApp(
    cgi(() => (log.server("direct"), log.debug("unwanted"), log.error("lost?"), "ok"), options),
  );
  expect(response).toMatchObject({ body: "ok", log: expect.stringMatching(/direct\n.*lost\?\n.*ENOENT/) });
  expect(() => logStreams({ debugLevel: "loud" })).toThrow(/not a log level/);
});
