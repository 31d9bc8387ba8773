import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { useDataFolder } from "../test-support/data-folder.ts";
import { withLock } from "./lock.ts";
import { NextInLine } from "./next-in-line.ts";

const data = useDataFolder();
let folder, path;
beforeEach(() => {
  folder = data.path("");
  path = data.path("data");
});
afterEach(() => void vi.useRealTimers());

test("a newcomer who finds the lock free gives way to one who has waited long", async () => {
  // The clock stands still, so that nothing goes stale however slow this machine is.
  vi.useFakeTimers({ toFake: ["Date"] });
  const order = [];
  const enter = (name) => withLock(path, async () => order.push(name));
  const dateNow = (file) => utimesSync(file, new Date(), new Date());

  writeFileSync(`${path}.lock`, "");
  dateNow(`${path}.lock`);
  const early = enter("early");
  vi.setSystemTime(Date.now() + 1500);
  while (!existsSync(`${path}.lock.next`)) await new Promise((resolve) => setTimeout(resolve, 10));
  dateNow(`${path}.lock.next`);
  rmSync(`${path}.lock`);
  await Promise.all([early, enter("late")]);

  expect(order).toEqual(["early", "late"]);
  expect(readdirSync(folder)).toEqual([]);
});

test("a claim is written over the last one, which is never emptied first", () => {
  writeFileSync(`${path}.lock.next`, "2000 kept");
  new NextInLine(`${path}.lock`, 1000, 2000).claim();
  expect(readFileSync(`${path}.lock.next`, "utf8")).toBe("1000 kept");
});

test.each([
  ["has died", -60],
  ["had a clock that ran ahead", 3600],
])("the claim of a waiter who %s is cleared", async (_, seconds) => {
  const time = Date.now() / 1000 + seconds;
  writeFileSync(`${path}.lock.next`, "1");
  utimesSync(`${path}.lock.next`, time, time);
  expect(await withLock(path, async () => readdirSync(folder))).toEqual(["data.lock"]);
});
