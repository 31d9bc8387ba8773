import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ATTACKS, pasted, PLACES } from "../../packages/cgi-helper/src/test-support/places.ts";
import { useBrowser } from "../support/browser.ts";

const site = useBrowser();

/** Opens the markup, clicks and focuses all that is in it, and tells how often `ran` was called in any frame. */
async function timesRun(page, markup) {
  const start = "<script>let runs = 0; function ran() { runs++ } function got() {}</script>";
  writeFileSync(
    join(site.root, "public_html/place.html"),
    `<!DOCTYPE html><meta charset="utf-8">${start}<body>${markup}`,
  );
  await page.goto(`place.html?${Math.random()}`);
  await page.evaluate(async () => {
    // Only javascript: URLs are followed, so that the page stays.
    const stay = (event, url) => url?.protocol === "javascript:" || event.preventDefault();
    const urlOf = (text) => text && URL.parse(text, location.href);
    addEventListener("submit", (event) => stay(event, urlOf(event.target.action)));
    addEventListener("click", (event) => {
      const link = event.target.closest("a");
      if (link) stay(event, urlOf(link.href.baseVal ?? link.href));
    });
    for (const element of document.body.querySelectorAll("*")) {
      element.focus();
      element.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
    await new Promise((resolve) => setTimeout(resolve, 100));
  });
  return page.evaluate("runs");
}

async function openPage() {
  const page = await site.open("index.html");
  await page.addInitScript("if (parent !== window) window.ran = () => parent.ran()");
  return page;
}

test.each(Object.entries(PLACES))("no attack runs from %s", async (_, { make }) => {
  expect(await timesRun(await openPage(), ATTACKS.map((attack) => make(attack)).join("\n"))).toBe(0);
});

test.each([
  ["a URL", "javascript:ran()"],
  ["a frame's URL", "javascript:ran()"],
  ["a link in SVG", "javascript:ran()"],
  ["an inner page", "<script>ran()</script>"],
  ["a handler's string", "&#39;);ran();//"],
  ["a script's code", "ran()"],
  ["a script in SVG", "#39;);ran();//"],
  ["among attributes", " onclick=ran() "],
])("pasted into %s unescaped, %s does run", async (place, attack) => {
  expect(await timesRun(await openPage(), PLACES[place].make(attack, pasted))).toBeGreaterThan(0);
});
