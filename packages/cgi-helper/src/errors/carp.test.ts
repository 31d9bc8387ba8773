import { expect, test } from "vitest";
import { callApp } from "../gateway/testing.ts";
import { carp, cgi } from "../index.ts";

/** The line from which it is called. */
const line = () => /:(\d+):\d+\)?$/.exec(new Error().stack.split("\n")[2])[1];
const complain = () => carp("odd");
const callHandler = () => (complain(), line());

test.each([
  ["the handler itself, which has no caller of the student's", () => (carp("odd"), line())],
  ["the handler itself after an await", async () => (await null, carp("odd"), line())],
  ["the caller", () => (complain(), line())],
  ["the caller after an await", async () => (await null, complain(), line())],
  ["a caller of any name", () => callHandler()],
])("carp blames %s", async (_, handler) => {
  const { body, log } = await callApp(cgi(handler));
  expect(log).toMatch(new RegExp(`odd at .*carp\\.test\\.ts:${body}:\\d+\\n$`));
});
