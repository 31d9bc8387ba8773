import { expect, test } from "vitest";
import { callApp } from "../gateway/testing.ts";
import * as h from "../index.ts";
import { useDataFolder } from "../test-support/data-folder.ts";

const { path } = useDataFolder();

test.each([
  ["a counter", () => h.counter("n").increment()],
  ["a line log", () => h.lineLog("l").append("a")],
  ["a record file", () => h.recordFile("r").add({ a: "b" })],
  [
    "a JSON folder",
    () =>
      h
        .jsonFolder("j", 0)
        .file("a")
        .update(() => 1),
  ],
  ["an upload folder", () => h.uploadFolder("u").add({ content: Buffer.from("a") })],
  ["a session", () => h.startSession("s", {}).login({ user: "Ada" })],
])("debug mode logs a write to %s that lacks its await", async (_, store) => {
  const logOf = async (handler) =>
    (await callApp(h.cgi(handler, { debug: h.debugMode() }), { dataFolder: path("") })).log;
  let write;
  expect(await logOf(() => void (write = store()))).toContain("Put await before");
  await write;
  expect(await logOf(async () => void (await store()))).not.toContain("await");
});
