import { chmodSync, chownSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildApp, inParallel, isRoot, runCgi, scratch } from "../support/programs.ts";
import { crowd, expectRefusal, killedAt, pausedAt, staleLockRounds, Store } from "../support/storage.ts";
import { APP_STORES, STORES } from "../support/stores.ts";

// The quick forms. tests/long has them at full size, at every step, and in real time.
// One at a time: side by side, their crowds would starve each other and the other files' tests on a busy machine.
describe.each(Object.keys(STORES))("%s", (name) => {
  test("simultaneous requests are all stored", async () => crowd(await Store.of(name), 12, 12));

  test("a writer that is killed or paused round a commit does no harm", async () => {
    const store = await Store.of(name);
    const steps = await store.steps();
    const chosen = steps.flatMap((step, index) =>
      /^rename|^write \/visitors/.test(step) ? [index + 1] : [],
    );
    expect(chosen.length).toBeGreaterThan(0);
    await inParallel(chosen.length, 1, (n) =>
      Promise.all([killedAt(store, chosen[n]), pausedAt(store, chosen[n])]),
    );
  });

  test("every file and the folder are synced before the reply", async () => {
    const steps = await (await Store.of(name)).steps();
    expect(steps.at(-1)).toBe("write reply");
    for (const [index, step] of steps.slice(0, -1).entries()) {
      if (step.startsWith("write")) expect(steps[index + 1]).toBe(step.replace(/^\w+/, "fsync"));
      if (step.startsWith("rename")) expect(steps.slice(index)).toContain("fsync ");
    }
  });
});

describe.each(Object.keys(APP_STORES))("%s", (name) => {
  test("a stale lock loses no update", async () => staleLockRounds(await Store.of(name), 1, 8));

  test("a disk with no room gives 507", async () => {
    const store = await Store.of(name);
    await store.write("before");
    const { stderr } = await expectRefusal(
      store,
      { through: ["sh", "-c", 'ulimit -f 0; exec "$0"'] },
      507,
      /disk is full/,
    );
    expect(stderr).toContain("Free space");
  });

  test("an unwritable folder gives 500", async () => {
    const store = await Store.of(name);
    await store.write("before");
    // Root may write anywhere, so someone else has to try.
    const uid = isRoot ? 65_534 : undefined;
    for (const file of uid ? readdirSync(store.folder) : []) chownSync(join(store.folder, file), uid, uid);
    chmodSync(store.folder, 0o555);
    const { stderr } = await expectRefusal(store, { uid }, 500, /not writable/);
    chmodSync(store.folder, 0o755);
    expect(stderr).toContain("CGI_DATA_DIR");
  });
});

// These only wait.
test.concurrent.each(Object.keys(APP_STORES))("%s: a lock that never frees gives 503", async (name) => {
  const store = await Store.of(name);
  await store.write("before");
  mkdirSync(join(store.lock, "in the way"), { recursive: true });
  expect((await expectRefusal(store, {}, 503, /is locked/)).head).toContain("Retry-After: 5");
  rmSync(store.lock, { recursive: true });
  await store.write("after");
});

test("a lock that is dated an hour ahead is taken over", async () => {
  const store = await Store.of("counter");
  mkdirSync(store.lock);
  store.ageLock(-3600);
  store.expectExactly([await store.write("after")]);
  expect(readdirSync(store.folder)).toEqual([store.file]);
});

test("a line that only half fits is taken back", async () => {
  const store = await Store.of("visitors-book");
  writeFileSync(join(store.folder, "visitors.dat"), `${"x".repeat(499)}\n`);
  await expectRefusal(store, { through: ["sh", "-c", 'ulimit -f 1; exec "$0"'] }, 507, /disk is full/);
});

test("after a crash in mid-line, even a GET brings the two files into step", async () => {
  const store = await Store.of("visitors-book");
  const step = (await store.steps()).indexOf("write /visitors.dat") + 1;
  const preload = { NODE_OPTIONS: `--require "${join(import.meta.dirname, "../support/faults.cjs")}"` };
  await store.send("killed", {
    variables: { ...preload, FAULT_STEP: String(step), FAULT_SIGNAL: "SIGKILL" },
  });
  store.ageLock();
  expect((await store.send("", { body: undefined })).body).toMatch(/killed X visited on [\w :]{28}</);
  expect(store.stored(store.folder).names).toEqual(["traced", "killed"]);
});

test("data goes beside public_html, in a private folder", async () => {
  const home = scratch();
  await runCgi(await buildApp("counter", join(home, "public_html/cgi-bin")));
  expect([readdirSync(join(home, "cgi-data")), statSync(join(home, "cgi-data")).mode & 0o777]).toEqual([
    ["access_count.dat"],
    0o700,
  ]);
});
