import { readFileSync, writeFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { recordFile } from "../index.ts";
import { useDataFolder } from "../test-support/data-folder.ts";

const { path, attempt, run } = useDataFolder();
const [FIRST, SECOND, THIRD] = [
  "id=1\nname=Ren%E9e+x\n=\n",
  "id=2\nmood=fine\ntag=a\ntag=b\n=\n",
  "id=3\n=\n",
];
const withId = (id) => (record) => record.get("id") === id;
const stored = () => readFileSync(path("r"), "utf8");
beforeEach(() => writeFileSync(path("r"), FIRST + SECOND + THIRD));

test("update changes the named fields of the chosen records, and nothing else", async () => {
  expect(await run(() => recordFile("r").update(withId("2"), { tag: [], text: "a\n=" }))).toBe(1);
  expect(stored()).toBe(`${FIRST}id=2\nmood=fine\ntext=a%0A%3D\n=\n${THIRD}`);
});

test("simultaneous updates build on each other", async () => {
  const vote = () =>
    recordFile("r").update(withId("3"), (old) => ({ votes: Number(old.get("votes") ?? 0) + 1 }));
  await Promise.all([run(vote), run(vote), run(vote)]);
  expect(stored()).toBe(`${FIRST}${SECOND}id=3\nvotes=3\n=\n`);
});

test("remove takes out the chosen records, even from a file that is over its limit", async () => {
  const book = recordFile("r", { maxBytes: 5, keep: 1 });
  expect(await run(async () => [await book.remove(withId("9")), await book.remove(withId("2"))])).toEqual([
    0, 1,
  ]);
  expect(stored()).toBe(FIRST + THIRD);
});

test.each([
  [() => recordFile("r").remove("2"), "Choose records with a function"],
  [() => recordFile("r").remove(async () => false), "cannot be async"],
  [() => recordFile("r").update(withId("2"), async () => ({ a: "1" })), "cannot be async"],
  [() => recordFile("r", { maxBytes: 70 }).update(withId("2"), { text: "x".repeat(50) }), "is full"],
])("a mistake changes nothing: %#", async (block, reason) => {
  expect((await attempt(block)).log).toContain(reason);
  expect(stored()).toBe(FIRST + SECOND + THIRD);
});
