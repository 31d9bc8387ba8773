import { readdirSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { useDataFolder } from "../test-support/data-folder.ts";
import { uploadFolder } from "./upload-folder.ts";

const { path, call, attempt, run } = useDataFolder();
const files = uploadFolder("files");
const PNG = Buffer.from("\x89PNG\r\n\x1a\n\0\xff", "latin1");
const add = (content, more) => run(() => files.add({ content: Buffer.from(content), ...more }));

test("a picture comes back byte for byte, as what it is, whatever the visitor called it", async () => {
  const id = await add(PNG, { filename: "../../x.cgi", type: "text/html" });
  expect(readdirSync(path("files"))).toEqual([id]);
  expect(id).toMatch(/^[\da-f-]+\.png$/);
  const { bytes, headers } = await call(() => files.send(id));
  expect([bytes, headers.get("Content-Type"), headers.has("Content-Disposition")]).toEqual([
    PNG,
    "image/png",
    false,
  ]);
});

test.each([
  ["text/html", "<script>alert(1)</script>"],
  ["image/svg+xml", '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>'],
  ["image/png", "<script>alert(1)</script>"],
  ["text/plain", ""],
])("%s that is no picture is only downloaded: %j", async (type, content) => {
  const id = await add(content, { type });
  const { body, headers } = await call(() => files.send(id, "mine.html"));
  const names = ["Content-Type", "Content-Disposition", "X-Content-Type-Options", "Content-Security-Policy"];
  expect([body, ...names.map((name) => headers.get(name))]).toEqual([
    content,
    "application/octet-stream",
    'attachment; filename="mine.html"',
    "nosniff",
    "sandbox",
  ]);
});

test("the list is newest first, and loses what is removed", async () => {
  expect(await run(() => files.list())).toEqual([]);
  const ids = [];
  for (const day of [1, 2, 3]) {
    vi.setSystemTime(new Date(2030, 0, day));
    ids.push(await add("x"));
  }
  vi.useRealTimers();
  await run(() => files.remove(ids[1]));
  expect(await run(() => files.list())).toEqual([ids[2], ids[0]]);
  expect((await call(() => files.send(ids[1]))).status).toBe(404);
});

test.each(["../secret", "..", "", "a\0", undefined])("the id %j reaches no other file", async (id) => {
  writeFileSync(path("secret"), "x");
  await add("x");
  expect((await call(() => files.send(id))).status).toBe(404);
  expect((await attempt(() => files.remove(id))).status).toBe(200);
  expect(readdirSync(path(""))).toEqual(["files", "secret"]);
});
