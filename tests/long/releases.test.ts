// Programs that the releases built, beside today's, on one data file and in one site.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { FIRST_RELEASE, releasedCheckout, SECOND_RELEASE } from "../../bench/released.ts";
import { codeIn } from "../../packages/instructor/src/grade/code.ts";
import { cgiLab } from "../support/command.ts";
import { inParallel, runCgi, scratch } from "../support/programs.ts";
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

test.each(RELEASES)("a site that %s deployed is read by grade, and updated by deploy", async (release) => {
  const site = join(scratch(), "public_html");
  const script = join(site, "cgi-bin/addup.cgi");
  const ownCode = () => codeIn(join(site, "cgi-bin"))["addup.cgi.js"];
  await cgiLab(["deploy", "addup", "--to", site], { root: roots[release], cwd: roots[release] });
  const old = ownCode();

  const { stdout, code } = await cgiLab(["deploy", "addup", "--to", site]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/update +cgi-bin\/addup\.cgi/)]);
  expect(readFileSync(join(site, "cgi-bin/.cache.addup.cgi"), "latin1")).toContain("yourProgram");
  expect((await runCgi(script, { query: "field1=54&field2=22" })).body).toContain("is 76");
  for (const text of [old, ownCode()]) {
    expect(text).toContain("FirstNumber");
    expect(text).not.toMatch(/takeOverProcess|startAgain|__toESM =/);
  }
  expect(codeIn(join(site, "cgi-bin"))["addup-by-hand.cgi.js"]).toMatch(
    /^\/\/ \S+by-hand\.ts\n.*<\/html>\n`\n\);\s*$/s,
  );
});
