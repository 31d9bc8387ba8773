import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { inParallel, isRoot, scratch } from "../support/programs.ts";
import {
  crowd,
  expectRefusal,
  killedAt,
  pausedAt,
  pausedOverLogout,
  staleLockRounds,
  Store,
} from "../support/storage.ts";
import { STORES } from "../support/stores.ts";

describe.each(Object.keys(STORES))("%s", { timeout: 600_000 }, (name) => {
  test("500 requests, 50 at a time", async () => crowd(await Store.of(name), 500, 50));

  test("16 processes meet a stale lock, 50 times", async () => staleLockRounds(await Store.of(name), 50, 16));

  test("SIGKILL at every step of a write", async () => {
    const store = await Store.of(name);
    const waits = await inParallel((await store.steps()).length, 4, (n) => killedAt(store, n + 1, true));
    console.log(`${name}: ${waits.length} steps; the next request took at most ${Math.max(...waits)} ms`);
    expect(Math.max(...waits)).toBeLessThan(5000);
  });

  test("SIGSTOP past the stale time at every step of a write", async () => {
    const store = await Store.of(name);
    await inParallel((await store.steps()).length, 4, (n) => pausedAt(store, n + 1, true));
  });

  // Mounting takes root, which CI has.
  test.runIf(isRoot || process.env.CI)("a file system that is really full", async () => {
    const folder = scratch();
    execFileSync("mount", ["-t", "tmpfs", "-o", "size=64k", "tmpfs", folder]);
    try {
      const store = (await Store.of(name)).in(folder);
      const before = await store.write("before");
      expect(() => writeFileSync(join(store.folder, "filler"), "x".repeat(100_000))).toThrow(/ENOSPC/);
      await expectRefusal(store, {}, 507, /disk is full/);
      rmSync(join(store.folder, "filler"));
      store.expectExactly([before, await store.write("after")]);
    } finally {
      execFileSync("umount", [folder]);
    }
  });
});

test("a writer that is paused at any step cannot undo a logout", { timeout: 600_000 }, async () => {
  const store = await Store.of("session");
  await inParallel((await store.steps()).length, 4, (n) => pausedOverLogout(store, n + 1));
});
