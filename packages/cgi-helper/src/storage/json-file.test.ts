import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SAVED_AS, useDataFolder } from "../test-support/data-folder.ts";
import { jsonFile } from "./json-file.ts";
import { jsonFolder } from "./json-folder.ts";
import { decodeJson, encodeJson } from "./json.ts";

const { path, attempt, run } = useDataFolder();
const names = jsonFile("names.json", []);

test("it starts as a copy of the initial value, and keeps what a change returns", async () => {
  expect(await run(() => (names.read().push("stray"), names.read()))).toEqual([]);
  expect(await run(() => names.update((old) => [...old, "Ada"]))).toEqual(["Ada"]);
  expect(readFileSync(path("names.json"), "utf8")).toBe('[\n  "Ada"\n]\n');
});

test.each(Object.entries(SAVED_AS))("a file saved with %s is read", async (_, save) => {
  writeFileSync(path("names.json"), save('[\n"Zoë €5"\n]\n'));
  expect(await run(() => names.update((old) => [...old, "李"]))).toEqual(["Zoë €5", "李"]);
});

test.each([
  ['[\n"secret"\n"b"]', "line 3 is not valid JSON"],
  ['["secret",]', "is not valid JSON"],
  ['{"secret": 1}', "it holds an object, not an array"],
  ["null", "it holds null, not an array"],
])("a file that holds %j is named, not quoted, and left as it is", async (text, reason) => {
  writeFileSync(path("names.json"), text);
  for (const block of [() => names.read(), () => names.update(() => [])]) {
    const { status, body } = await attempt(block);
    expect([status, body.includes("secret")]).toEqual([500, false]);
    expect(body).toMatch(new RegExp(`names.json cannot be understood: .*${reason}`));
  }
  expect(readFileSync(path("names.json"), "utf8")).toBe(text);
});

test.each([
  [(old) => void old.push("b"), "must return its new value, an array, but gave nothing"],
  [(old) => old.push("b"), "but gave a number"],
  [() => [{ when: new Date() }], 'cannot hold a Date (at "when")'],
  [() => [new Set([1])], "cannot hold a Set"],
  [() => [Number("x")], "cannot hold NaN"],
  [() => [Promise.resolve(1)], "lacks its await"],
])("a change that would lose data is refused: %#", async (change, reason) => {
  writeFileSync(path("names.json"), '["a"]');
  expect((await attempt(() => names.update(change))).log).toContain(reason);
  expect(await run(() => names.read())).toEqual(["a"]);
});

test("any JSON value comes back as it was stored", () =>
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      expect(JSON.stringify(decodeJson(encodeJson(value, null, "f"), null, "f"))).toBe(JSON.stringify(value));
    }),
    { seed: 7, numRuns: 200 },
  ));

test("in a folder, any key has a file of its own, inside that folder", async () => {
  const keys = ["ada", "Ada", "", "..", "../x", "a/b", "a\\b", "CON", "a\0", "__proto__", "李".repeat(500)];
  const folder = jsonFolder("scores", -1);
  await run(() => Promise.all(keys.map((key, n) => folder.file(key).update(() => n))));
  expect(await run(() => [...keys, "new"].map((key) => folder.file(key).read()))).toEqual([
    ...keys.keys(),
    -1,
  ]);
  expect(readdirSync(path(""))).toEqual(["scores"]);
});
