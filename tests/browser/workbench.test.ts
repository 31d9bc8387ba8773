import { appendFileSync, copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cgiLab, startServe } from "../support/command.ts";
import { installedHandout } from "../support/handout.ts";
import { scratch } from "../support/programs.ts";
import { program } from "../support/servers.ts";

const solution = (sum) => `import { cgi, form, html, page, submit, textField } from "cgi-helper";

export default cgi((request) => {
  const [first, second] = [request.fields.get("FirstNumber"), request.fields.get("SecondNumber")];
  const fields = [textField("FirstNumber", { label: "First" }), textField("SecondNumber", { label: "Second" })];
  if (!first || !second) return page("Adding up", form(fields, submit("Add")));
  const sum: number = ${sum};
  return page("Adding up", html\`<p>The sum is \${sum}.</p>\`);
});
`;

let browser, server, root, page;
const save = (text) => writeFileSync(join(root, "apps/addup/src/main.ts"), text);
const shows = (selector, text) => page.locator(selector).filter({ hasText: text }).waitFor();
const checked = (score) => shows(".score", new RegExp(`Core ${score}.*Checked`));

beforeAll(async () => {
  root = await installedHandout("addup", "environ");
  server = await startServe(root);
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM || program("chromium") });
  page = await (await browser.newContext({ viewport: { width: 1280, height: 720 } })).newPage();
  page.setDefaultTimeout(50_000);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

/** On a projector, and on half of a laptop's screen. */
async function looksRight(name) {
  for (const [width, height, colorScheme] of [
    [700, 800, "dark"],
    [1280, 720, "light"],
  ]) {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }));
    expect.soft(violations.map(({ id, nodes }) => `${name}, ${width}: ${id}: ${nodes[0].html}`)).toEqual([]);
    const size = await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight]);
    expect.soft(size).toEqual([width, height]);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `workbench-${name}-${width}.png`) });
  }
}

async function tabTo(name) {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    if (
      (await page.evaluate(
        () => document.activeElement.matches("a, button") && document.activeElement.textContent,
      )) === name
    )
      return;
  }
  throw new Error(`The keyboard does not reach "${name}".`);
}

test("the index leads to the lesson, where the starter runs and fails", async () => {
  await page.goto(server.url);
  expect(await page.locator(".apps tbody").innerText()).toMatch(/environ.*Not started.*addup.*Not started/s);
  await page.locator("a[href='_lab/apps/addup/']").click();
  await checked("[01]/7");
  await shows(".verdict", "it shows a form");
  await page.frameLocator("iframe").getByText("Nothing here yet").waitFor();
  await looksRight("starter");
});

test("a compile error and a type error each show with their line", async () => {
  save(solution("first +"));
  await shows(".verdict", /does not compile.*main\.ts:7/s);
  save(solution("first + second"));
  await shows(".verdict", /main\.ts, line 7: Type 'string' is not assignable to type 'number'/);
});

test("a half-right program is reloaded, and its failure leads into the inspector by keyboard", async () => {
  save(solution("Number(first + second)"));
  await page.locator(".types").waitFor({ state: "detached" });
  await checked("\\d/7");
  await page.frameLocator("iframe").getByLabel("First").waitFor();
  await shows(".verdict", "It adds two numbers sent by GET.");
  await looksRight("half-right");

  const query = /FirstNumber=\d+&SecondNumber=\d+/.exec(await page.locator(".verdict").innerText())[0];
  await tabTo("See this request in the inspector");
  const [inspector] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("Enter")]);
  await inspector.getByText("Send again").click();
  expect(await inspector.locator("main").innerText()).toContain(query);
  expect(await inspector.locator("#again").innerText()).toMatch(/may change its data.*Resend to my own app/s);
  await inspector.close();

  await tabTo("All checks");
  await page.keyboard.press("Enter");
  await page.locator(".checks summary").nth(1).press("Enter");
  await looksRight("checks");
});

test("a changed lesson is picked up, and the hint's link scrolls it to its heading", async () => {
  writeFileSync(
    join(root, "apps/addup/README.md"),
    `# addup\n\n${"Words.\n\n".repeat(60)}## Read the fields\n\nSee the [guide](../../docs/guide.md).\n\n## Add the numbers\n`,
  );
  await shows(".lesson", "See the guide.");
  await page.setViewportSize({ width: 700, height: 800 });
  await page
    .locator(".verdict")
    .getByRole("link", { name: /^Lesson/ })
    .press("Enter");
  const { y } = await page.locator(".lesson h2:focus").boundingBox();
  expect([y > 0, y < 800]).toEqual([true, true]);
  await page.locator(".lesson").getByText("guide").click();
  await page.waitForURL("**/_lab/docs/guide.md");
  await page.goBack();
});

test("a right program passes, and grade gives its zip the score on the page", async () => {
  save(solution("Number(first) + Number(second)"));
  await checked("7/7");
  await shows(".verdict", "handin addup");
  const extra = Number(/Extra (\d+)/.exec(await page.locator(".score").innerText())[1]);
  await looksRight("right");
  await page.getByRole("link", { name: "Index", exact: true }).click();
  await shows(".apps", `Core 7/7 extra ${extra}/`);

  const cwd = scratch();
  expect((await cgiLab(["handin", "addup"], { root, cwd: root })).code).toBe(0);
  mkdirSync(join(cwd, "class/ada"), { recursive: true });
  copyFileSync(join(root, "addup.zip"), join(cwd, "class/ada/addup.zip"));
  await cgiLab(["grade", "addup", "class", "--format", "json"], { cwd });
  expect(JSON.parse(readFileSync(join(cwd, "addup-grades.json"), "utf8")).students).toMatchObject([
    { source: "src/main.ts", score: 7 + extra },
  ]);
});

test("Python beside the untouched starter is served, checked and tested, and the starter is not shipped", async () => {
  const [app, site] = [join(root, "apps/environ"), scratch()];
  await page.goto(`${server.url}_lab/apps/environ/`);
  await shows(".score", /Checked.*main\.ts/);
  writeFileSync(join(app, "show.py"), 'print("Content-Type: text/plain\\n")\r\nprint("From Python")\r\n');
  await shows(".score", /Checked apps\/environ\/show\.py/);
  await page.getByRole("button", { name: "Program" }).click();
  await page.frameLocator("iframe").getByText("From Python").waitFor();
  await page.goto("about:blank");

  appendFileSync(
    join(app, "mine.test.ts"),
    'import { test, expect } from "vitest"; test("mine", () => expect(1).toBe(1));',
  );
  const tested = await cgiLab(["test"], { root, cwd: app });
  expect([tested.code, tested.stdout.includes("\x1b")]).toEqual([1, false]);
  expect(tested.stdout).toMatch(
    /Tests +1 passed.*Checking show\.py.*\nScore for environ: .*\nNext: make this pass/s,
  );

  const deployed = await cgiLab(["deploy", "environ", "--to", site, "--dry-run"], { root, cwd: root });
  expect(deployed.stdout).toContain("Left out environ: its program is apps/environ/show.py");
  expect([deployed.code, /install +cgi-bin\/environ/.test(deployed.stdout)]).toEqual([1, false]);
  expect(existsSync(join(root, "public_html/cgi-bin/environ.cgi"))).toBe(false);
});
