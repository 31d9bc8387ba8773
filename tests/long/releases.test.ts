// Programs that the releases built, beside today's, on one data file.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { FIRST_RELEASE, releasedCheckout, SECOND_RELEASE } from "../../bench/released.ts";
import { cgiLab } from "../support/command.ts";
import { inParallel, scratch } from "../support/programs.ts";
import { fault, Store } from "../support/storage.ts";
import { APP_STORES } from "../support/stores.ts";

const RELEASES = [FIRST_RELEASE, SECOND_RELEASE];
const roots = {};

beforeAll(async () => {
  for (const release of RELEASES) {
    const root = (roots[release] = await releasedCheckout(release));
    expect(await cgiLab(["build", ...Object.keys(APP_STORES)], { root, cwd: root })).toMatchObject({
      code: 0,
    });
  }
}, 600_000);

/** The app as each release built it and as it is today, all with one data folder. */
async function builds(name) {
  const today = await Store.of(name);
  const builtBy = (release) =>
    Object.assign(today.in(today.folder), {
      script: join(roots[release], `public_html/cgi-bin/${name}.cgi`),
    });
  return { today, ...Object.fromEntries(RELEASES.map((release) => [release, builtBy(release)])) };
}

describe.each(Object.keys(APP_STORES))("%s", { timeout: 600_000 }, (name) => {
  test("old and new programs in one crowd: 150 requests, 30 at a time", async () => {
    const stores = Object.values(await builds(name));
    stores[0].expectExactly(await inParallel(150, 30, (n) => stores[n % stores.length].write(`v${n}`)));
  });
});

// Drafts would keep a crowd's data right with no lock at all, so this shows that each one heeds the other's.
test.each(
  RELEASES.flatMap((release) => [
    [release, "today"],
    ["today", release],
  ]),
)("a program of %s dies with the lock, and one of %s waits until that is stale", async (first, second) => {
  const { [first]: holder, [second]: waiter } = await builds("counter");
  const commit = (await holder.in(scratch()).steps()).findIndex((step) => step.startsWith("rename")) + 1;
  const started = Date.now();
  expect((await holder.send("killed", fault(commit))).signal).toBe("SIGKILL");
  expect(existsSync(holder.lock)).toBe(true);

  waiter.expectExactly([await waiter.write("after")]);
  expect(Date.now() - started).toBeGreaterThan(2000);
  expect(waiter.entries()).toEqual([waiter.file]);
});
