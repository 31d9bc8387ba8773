import { readFileSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { counter, lineLog, updateDataFile, warn } from "../index.ts";
import { useDataFolder } from "../test-support/data-folder.ts";
import { Draft } from "./draft.ts";

const { path, attempt, run } = useDataFolder();
const times = (count, block) => Promise.all(Array.from({ length: count }, (_, n) => block(n)));

test("simultaneous requests share one commit, and none is answered before it", async () => {
  const commit = vi.spyOn(Draft.prototype, "commit");
  const seen = await times(20, () =>
    run(async () => [await counter("n").increment(), readFileSync(path("n"), "utf8")]),
  );
  expect(seen).toEqual(seen.map((_, n) => [n + 1, "20\n"]));
  expect(commit).toHaveBeenCalledOnce();
  commit.mockRestore();
});

test("lines that share a turn get their own numbers, and each its own charset", async () => {
  writeFileSync(path("dat"), "Zo\xeb", "latin1");
  const book = lineLog("dat");
  const names = ["Renée", "李", "Ada"];
  expect(await times(3, (n) => run(() => book.append(names[n])))).toEqual([2, 3, 4]);
  expect(await run(() => book.tail(9))).toEqual(["Zoë", ...names]);
  expect(readFileSync(path("dat.num"), "utf8")).toBe("4\n");
});

test("a change that throws, or returns no text, fails alone", async () => {
  const changes = [
    (text) => `${text}a`,
    () => JSON.parse("{"),
    async (text) => `${text}b`,
    () => Promise.reject(new Error("no")),
    () => undefined,
    (text) => `${text}\0`,
    (text) => `${text}c`,
  ];
  const answers = await times(changes.length, (n) => attempt(() => updateDataFile("f", changes[n])));
  expect(answers.map(({ status }) => status)).toEqual([200, 500, 200, 500, 500, 500, 200]);
  expect(readFileSync(path("f"), "utf8")).toBe("abc");
});

test("a change logs to its own request", async () => {
  const answers = await times(2, (n) =>
    attempt(() => updateDataFile("f", (text) => (warn(`from number ${n}`), text))),
  );
  expect(answers.map(({ log }) => log.match(/from number \d/g))).toEqual([
    ["from number 0"],
    ["from number 1"],
  ]);
});

test("a commit that fails, fails all who shared it, and the next turn is sound", async () => {
  const full = Object.assign(new Error("full"), { code: "ENOSPC" });
  const write = vi.spyOn(Draft.prototype, "write").mockImplementationOnce(() => {
    throw full;
  });
  const answers = await times(3, () => attempt(() => counter("n").increment()));
  write.mockRestore();
  expect(answers.map(({ status }) => status)).toEqual([507, 507, 507]);
  expect(await run(() => counter("n").increment())).toBe(1);
});

test("a change that comes while a turn is under way gets the next one", async () => {
  let late;
  const first = () =>
    updateDataFile("f", () => {
      late = attempt(() => updateDataFile("f", (text) => `${text}b`));
      return new Promise((resolve) => setTimeout(resolve, 20, "a"));
    });
  expect([await run(first), (await late).body]).toEqual(["a", '"ab"\n']);
});
