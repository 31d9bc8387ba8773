import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runRace, send, useBrowser } from "../support/browser.ts";

const site = useBrowser();

test("the race loses updates without the lock and none with it, and leaves the real count alone", async () => {
  const page = await site.open("race.html");
  await runRace(page);
  const [naive, locked] = await page.getByRole("status").allInnerTexts();
  expect(locked).toBe("18 requests, 18 counted, 0 lost.");
  expect(naive).toContain(`counted, ${await page.locator(".dot.lost").count()} lost`);
  expect(naive).not.toContain(" 0 lost");
  expect(existsSync(join(site.root, "cgi-data/access_count.dat"))).toBe(false);
});

test("an app's source is one click from the index, highlighted, beside its lesson", async () => {
  const page = await site.open("", { javaScriptEnabled: false });
  expect(await send(page, {}, page.getByText("Why a file needs a lock"))).toMatch(
    /Assignment.*src\/main\.ts.*export default cgi/s,
  );
  expect(await page.locator(".hljs-keyword").count()).toBeGreaterThan(10);
});
