import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runRace, send, useBrowser } from "../support/browser.ts";

const site = useBrowser();

test("a request appears live in the inspector, and can be followed, edited and copied", async () => {
  const inspector = await site.open("_lab/", { permissions: ["clipboard-read", "clipboard-write"] });
  await send(await site.open("addup.html"), { FirstNumber: "1 234", SecondNumber: "−4" });
  const text = await send(inspector, {}, inspector.getByRole("link", { name: "200 POST addup.cgi" }));
  expect(text).toMatch(
    /POST \/cgi-bin\/addup\.cgi.*CONTENT_LENGTH=41.*FirstNumber=1\+234.*−4.*blank line.*is 1230.*Exit code 0.*HTTP\/1\.1 200 OK/s,
  );

  await inspector.getByRole("button", { name: "Copy" }).first().click();
  await inspector.getByText("Copied").waitFor();
  expect(await inspector.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^printf %s 'FirstNumber=.* \| curl /,
  );
  expect(await send(inspector, { body: "FirstNumber=2&SecondNumber=3" })).toContain("2 plus 3 is 5");
});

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
