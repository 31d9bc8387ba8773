import { chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { copyOfProject, startServe } from "./command.ts";
import { program } from "./servers.ts";

/** Gives a test file a site of its own, and Chromium from the CHROMIUM setting or from PATH. */
export function useBrowser() {
  let browser, server;
  const site = {
    root: "",
    url: "",
    async open(path, options = {}) {
      const context = await browser.newContext({ baseURL: site.url, ...options });
      onTestFinished(() => context.close());
      const page = await context.newPage();
      await page.goto(path);
      return page;
    },
  };
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM || program("chromium"),
      args: ["--disable-quic"],
    });
    site.root = copyOfProject();
    server = await startServe(site.root);
    site.url = server.url;
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));
  return site;
}

/** Types into fields by their names, presses a button, and returns the next page's text. */
export async function send(page, fields, button = page.locator("[type=submit]").last()) {
  for (const [name, value] of Object.entries(fields))
    await page.locator(`[name="${name}"]`).last().fill(value);
  await Promise.all([page.waitForEvent("load"), button.click()]);
  return page.locator("main").innerText();
}

/** Starts the race of race.html, and waits for its last result. */
export async function runRace(page) {
  await page.getByText("Start the race").click();
  await page.getByRole("status").last().filter({ hasText: "lost" }).waitFor();
}
