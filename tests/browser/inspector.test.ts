import { join } from "node:path";
import { expect, test } from "vitest";
import { send, useBrowser } from "../support/browser.ts";
import { http } from "../support/http.ts";
import { writeScript } from "../support/programs.ts";

const site = useBrowser();
const PROJECTOR = {
  viewport: { width: 1280, height: 720 },
  permissions: ["clipboard-read", "clipboard-write"],
};

const showing = (inspector, text) => inspector.locator("#story").filter({ hasText: text }).waitFor();

/** An inspector that was open while the visit happened, and has followed it. */
async function watch(path, fields, story) {
  const inspector = await site.open("_lab/", PROJECTOR);
  await send(await site.open(path), fields);
  await showing(inspector, story);
  await inspector.locator("#caption").waitFor();
  return inspector;
}

const watchSum = async (first = "1 234") => {
  const inspector = await watch("addup.html", { FirstNumber: first, SecondNumber: "−4" }, "POST addup.cgi");
  await inspector
    .locator(".trip")
    .filter({ hasText: `FirstNumber=${first.replace(" ", "+")}&` })
    .waitFor();
  await inspector.waitForLoadState();
  return inspector;
};

test("it follows a request, which can be copied, edited and sent again", async () => {
  const inspector = await watchSum();
  const text = await inspector.locator(".trip").innerText();
  expect(text).toMatch(
    /POST \/cgi-bin\/addup\.cgi.*CONTENT_LENGTH=41.*FirstNumber=1\+234.*−4.*blank line.*Exit code 0.*HTTP\/1\.1 200 OK.*is 1230/s,
  );
  expect(text).not.toMatch(/User-Agent|HTTP_SEC_|<style>/i);

  await inspector.getByText("Send again").click();
  await inspector.getByRole("button", { name: "Copy" }).first().click();
  await inspector.getByText("Copied").waitFor();
  expect(await inspector.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^printf %s 'FirstNumber=.* \| curl /,
  );
  expect(await send(inspector, { body: "FirstNumber=2&SecondNumber=3" })).toContain("2 plus 3 is 5");
});

test("even a long trip is one screen, in large type, with no line cut in half", async () => {
  const script = "#!/bin/sh\nprintf 'Content-Type: text/plain\\n\\n'; env; env; env >&2\n";
  writeScript(join(site.root, "public_html/cgi-bin/long.cgi"), script);
  await http(site.url, `cgi-bin/long.cgi?${"a=b+c&".repeat(30)}`, { body: "x=%41&".repeat(200) });
  const inspector = await site.open("_lab/", PROJECTOR);

  const { page, boxes } = await inspector.evaluate(() => ({
    page: [document.documentElement.scrollWidth, document.documentElement.scrollHeight],
    boxes: [...document.querySelectorAll(".trip .lines")].map((box) => {
      const style = getComputedStyle(box);
      const inLines = (pixels) => pixels / parseFloat(style.lineHeight);
      return {
        size: parseFloat(style.fontSize),
        seen: inLines(box.clientHeight),
        all: inLines(box.scrollHeight),
      };
    }),
  }));
  expect(page).toEqual([1280, 720]);
  expect(boxes).toHaveLength(7);
  for (const { size, seen, all } of boxes) {
    expect(size).toBeGreaterThanOrEqual(18);
    expect(all).toBeGreaterThan(seen);
    expect([seen % 1, all % 1]).toEqual([0, 0]);
  }
});

test("pointing at a header shows its variable, also one that was folded away", async () => {
  const inspector = await watchSum("7");
  const pointed = () => inspector.locator(".server .pointed:visible").allInnerTexts();
  const request = inspector.getByRole("region", { name: "Browser sends a request" });
  await request.getByText("Content-Length:").hover();
  expect(await pointed()).toEqual(["CONTENT_LENGTH=37"]);

  await request.getByText("more headers").click();
  await request.getByText("User-Agent:").hover();
  expect(await pointed()).toEqual([expect.stringMatching(/^HTTP_USER_AGENT=Mozilla/)]);
  expect(await inspector.locator("#caption").innerText()).toContain("HTTP_USER_AGENT");
});

test("the arrow keys walk from a POST on into the GET that it led to, and back", async () => {
  const inspector = await watch("cgi-bin/guestbook.cgi", { message: "<h1>Hi</h1>" }, /303 POST.*200 GET/);
  expect(await inspector.getByRole("region", { name: "Browser acts on it" }).innerText()).toMatch(
    /goes on to \/cgi-bin\/guestbook\.cgi.*<h1>Hi<\/h1>/s,
  );
  const walk = [];
  for (const key of [...Array(7).fill("ArrowRight"), "ArrowLeft"]) {
    const loaded = walk.length >= 6 && inspector.waitForEvent("load");
    await Promise.all([loaded, inspector.keyboard.press(key)]);
    const [trip, step] = await inspector.locator("[aria-current=true], .current .who").allInnerTexts();
    walk.push(`${trip.split(" ")[1]} ${step}`);
  }
  expect(walk).toEqual([
    ...["1 Browser", "2 Server", "3 Program", "4 Program", "5 Server", "6 Browser"].map(
      (step) => `POST ${step}`,
    ),
    "GET 1 Browser",
    "POST 6 Browser",
  ]);

  await inspector.keyboard.press("Enter");
  expect(await inspector.locator(".step:visible").count()).toBe(1);
  await inspector.keyboard.press("Escape");
  expect(await inspector.locator(".step:visible").count()).toBe(6);
});

test("without Follow it stays, and only lists what comes", async () => {
  const inspector = await watchSum("8");
  await inspector.getByLabel("Follow").uncheck();
  await http(site.url, "cgi-bin/dice.cgi?roll=d6");
  await inspector.getByText("Requests", { exact: true }).click();
  const link = inspector.getByRole("link", { name: "GET dice.cgi?roll=d6" });
  await link.waitFor();
  expect(await inspector.locator("#story").innerText()).toContain("addup.cgi");
  await link.click();
  await showing(inspector, "dice.cgi");
});

test("a script that goes on after its redirect is not ended by the browser's leaving", async () => {
  const script = "#!/bin/sh\nprintf 'Status: 303\\nLocation: environ.cgi\\n\\n'; sleep 1; echo stored >&2\n";
  writeScript(join(site.root, "public_html/cgi-bin/late.cgi"), script);
  await site.open("cgi-bin/late.cgi");
  const inspector = await site.open("_lab/", PROJECTOR);
  await showing(inspector, /303 GET late.*200 GET environ/);
  expect(await inspector.locator(".trip").innerText()).toMatch(/stored.*Exit code 0/s);
});
