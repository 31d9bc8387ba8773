import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runRace, send, useBrowser } from "../support/browser.ts";
import { APPS, writeScript } from "../support/programs.ts";

const site = useBrowser();

const SCREEN = { viewport: { width: 1280, height: 720 } };
const statuses = (page) => page.getByRole("status").allInnerTexts();

test("the race loses updates without the lock and none with it, on one screen, and leaves the real count alone", async () => {
  const page = await site.open("race.html", SCREEN);
  await runRace(page);
  const [naive, ...locked] = await statuses(page);
  expect(locked).toEqual(Array(2).fill("18 requests, 18 counted, 0 lost."));
  expect(naive).toContain(`counted, ${await page.locator(".dot.lost").count()} lost`);
  expect(naive).not.toContain(" 0 lost");
  const { y, height } = await page.locator(".lanes").boundingBox();
  expect(y + height).toBeLessThan(720);
  expect(existsSync(join(site.root, "cgi-data/access_count.dat"))).toBe(false);
});

test("it races a student's counter in any wording, and leaves its data alone, beside the script too", async () => {
  const count = writeScript(join(site.root, "public_html/cgi-bin/hits.txt"), "41\n", 0o644);
  writeScript(
    join(site.root, "public_html/cgi-bin/hits.cgi"),
    `#!/bin/sh\nn=$(($(cat hits.txt) + 1)); sleep 0.3; echo $n > hits.txt
    printf 'Content-Type: text/html\\n\\n<h1>Aufgabe 3</h1>Besuch <b>%s</b> seit 1996' $n`,
  );
  const page = await site.open("index.html");
  // As in a handout, where the course's own counters are missing.
  await page.route("**/_lab/race/", async (route) =>
    route.request().method() === "GET" ? route.fulfill({ json: ["hits.cgi"] }) : route.continue(),
  );
  await page.goto("race.html");
  await runRace(page);
  expect(await statuses(page)).toEqual([expect.stringMatching(/^18 requests, \d+ counted, [1-9]\d* lost/)]);
  expect(readFileSync(count, "utf8")).toBe("41\n");
});

test("away from serve, the page never calls the real counter", async () => {
  const page = await site.open("index.html");
  const called = [];
  await page.route(
    /_lab|cgi-bin/,
    (route) => (called.push(route.request().url()), route.fulfill({ status: 404 })),
  );
  await page.goto("race.html");
  await page.getByText("There is no counter to race here").waitFor();
  expect(await page.getByText("Start the race").isDisabled()).toBe(true);
  expect(called.filter((url) => url.includes("counter.cgi"))).toEqual([]);
});

test("another site cannot start a race", async () => {
  const response = await fetch(`${site.url}_lab/race/`, {
    method: "POST",
    headers: { Origin: "http://example.org" },
  });
  expect(response.status).toBe(403);
});

test("an app's source is one click from the index, highlighted, with its lesson", async () => {
  const page = await site.open("", { javaScriptEnabled: false });
  expect(await send(page, {}, page.getByRole("row", { name: "counter" }).getByText("Source"))).toMatch(
    /Assignment.*src\/by-hand\.ts.*src\/main\.ts.*export default cgi/s,
  );
  expect(await page.locator(".hljs-keyword").count()).toBeGreaterThan(10);
  const [twin, main] = await Promise.all(
    [0, 1].map((n) => page.locator(".listings h2").nth(n).boundingBox()),
  );
  expect([twin.y === main.y, twin.x + twin.width <= main.x]).toEqual([true, true]);
});

test("the index has the lessons in their order, all on one screen of 1280 by 720", async () => {
  const score = {
    version: "an earlier one",
    core: { score: 10, maxScore: 13 },
    extra: { score: 0, maxScore: 9 },
  };
  writeScript(
    join(site.root, ".cgi-lab-progress"),
    JSON.stringify(Object.fromEntries(APPS.map((app) => [app, score]))),
  );
  const page = await site.open("", { viewport: { width: 1280, height: 720 } });
  expect((await page.locator(".apps tbody th").allInnerTexts()).join(" ")).toBe(
    "environ addup visitors-book counter guestbook response-form dice stats todo",
  );
  expect(await page.getByText("Core 10/13 since changed").count()).toBe(9);
  const { y, height } = await page.locator(".apps").boundingBox();
  expect(y + height).toBeLessThanOrEqual(720);
});
