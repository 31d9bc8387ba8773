import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { utimesSync, writeFileSync } from "node:fs";
import { check } from "proper-lockfile";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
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

test("proper-lockfile sees the lock, and its holder keeps it fresh", async () => {
  await withLock(path, async () => {
    expect(await check(path, { realpath: false })).toBe(true);
    const { mtimeMs } = statSync(`${path}.lock`);
    await expect.poll(() => statSync(`${path}.lock`).mtimeMs, { timeout: 30_000 }).not.toBe(mtimeMs);
  });
  expect(readdirSync(folder)).toEqual([]);
});

describe.each([
  ["folder", (lock) => mkdirSync(lock)],
  ["file", (lock) => writeFileSync(lock, "")],
])("a lock that is a %s", (_, make) => {
  test("is cleared when it is stale", async () => {
    make(`${path}.lock`);
    utimesSync(`${path}.lock`, 1, 1);
    expect(await withLock(path, async () => "done")).toBe("done");
    expect(readdirSync(folder)).toEqual([]);
  });

  test("is left alone by the holder from whom it was taken over", async () => {
    await withLock(path, async () => {
      rmSync(`${path}.lock`, { recursive: true });
      make(`${path}.lock`);
      utimesSync(`${path}.lock`, new Date(), new Date(Date.now() + 3000));
    });
    expect(readdirSync(folder)).toEqual(["data.lock"]);
  });
});
