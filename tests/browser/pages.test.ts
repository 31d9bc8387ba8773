import { readFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { HtmlValidate } from "html-validate";
import { beforeAll, expect, test } from "vitest";
import { runRace, useBrowser } from "../support/browser.ts";
import { cgiLab } from "../support/command.ts";
import { http } from "../support/http.ts";
import { APPS, buildProgram, scratch, writeScript } from "../support/programs.ts";

const site = useBrowser();
const validator = new HtmlValidate({
  extends: ["html-validate:recommended"],
  // Both are valid HTML that the course teaches: checkboxes or buttons that share a name, and the image button.
  rules: {
    "form-dup-name": ["error", { shared: ["radio", "checkbox", "submit"] }],
    "prefer-button": ["error", { exclude: ["image"] }],
    // A heading's anchor is GitHub's, which may start with a digit.
    "valid-id": ["error", { relaxed: true }],
  },
});
const LOOKS = [
  ["wide", "light", 1280],
  ["narrow", "dark", 360],
];

const CRASH =
  'export default h.cgi((request) => {\n  const name: string = request.fields.get("name")!;\n  return h.page("Hello", name.trim());\n});';
const LATE =
  'export default h.cgi(() => { h.print(h.startPage("Squares"), h.html`<ul><li>1</li>`); h.flush(); h.errorStop(403, "No more."); });';

beforeAll(async () => {
  const drop = (name, text, mode) => writeScript(join(site.root, "public_html/cgi-bin", name), text, mode);
  drop("crash.cgi", readFileSync(await buildProgram(CRASH)));
  drop("debug.cgi", readFileSync(await buildProgram(CRASH, { debug: true })));
  drop("late.cgi", readFileSync(await buildProgram(LATE)));
  drop("headless.cgi", "#!/bin/sh\necho Hello");
  drop("plain.cgi", "#!/bin/sh\n", 0o644);
  await http(site.url, "cgi-bin/addup.cgi", { body: "FirstNumber=1+234%2C5&SecondNumber=%E2%88%927" });
  await http(site.url, "cgi-bin/headless.cgi");
  await http(site.url, "cgi-bin/visitors-book.cgi", { body: "PersName=Ada&FamName=Lovelace" });
  for (const body of [`message=${"long".repeat(40)}`, "name=Ada&message=Hello,%0Aworld"])
    await http(site.url, "cgi-bin/guestbook.cgi", { body });

  const folder = scratch();
  writeScript(
    join(folder, "first/addup.cgi"),
    String.raw`#!/bin/sh
printf 'Content-Type: text/html\n\n<p>Not yet'`,
  );
  writeScript(join(folder, "second/notes.txt"), "");
  await cgiLab([
    "grade",
    "addup",
    folder,
    "--core",
    "--format",
    "html",
    "--out",
    join(site.root, "public_html"),
  ]);
});

/** A second column is a form to post. */
const PAGES = [
  ...["_lab/1", "_lab/2", "_lab/", "_lab/9999", "_lab/docs/", "_lab/docs/workbench.md"].map((path) => [path]),
  ["_lab/1", "head=nonsense"],
  ...["index", "addup", "visitors-book", "response-form", "widgets", "race", "addup-grades"].map((name) => [
    `${name}.html`,
  ]),
  ...APPS.flatMap((app) => [[`cgi-bin/${app}.cgi`], [`source/${app}.html`]]),
  ...["addup", "visitors-book", "guestbook", "dice", "response-form"].map((app) => [
    `cgi-bin/${app}.cgi`,
    "x=1",
  ]),
  ["cgi-bin/environ.cgi", "computer=Macintosh&computer=UNIX+system"],
  ...[
    "addup.cgi?FirstNumber=54&SecondNumber=22",
    "visitors-book.cgi?visitor=1&PersName=Ada",
    "counter.cgi?lock=off",
    "dice.cgi?roll=4d6kh3%2B2&seed=4",
    "dice.cgi?roll=d4%2Bd8%2Bd10%2Bd12%2B2d20kh1-d100&seed=1",
    "dice.cgi?roll=100d1000&seed=1",
    "stats.cgi?name=Morwen&seed=3",
    "stats.cgi?method=standard-array",
    "stats.cgi?method=x",
    "response-form.cgi?name=Ada&email=ada@example.org&computer=Macintosh",
    ...["crash", "debug", "late", "headless", "plain", "absent"].map((name) => `${name}.cgi`),
  ].map((path) => [`cgi-bin/${path}`]),
];

test.each(PAGES.map(([path, form = ""]) => [path, form]))(
  "%s %s is valid, accessible, self-contained, and fits 360 px",
  async (path, form) => {
    const page = await site.open("about:blank");
    const hosts = new Set();
    page.on("request", (request) => hosts.add(new URL(request.url()).host));
    const headers = { "Content-Type": "application/x-www-form-urlencoded" };
    if (form)
      await page.route(site.url + path, (route) =>
        route.continue({ method: "POST", postData: form, headers }),
      );

    const markup = await (await page.goto(path)).text();
    if (path === "race.html") await runRace(page);
    const { results } = await validator.validateString(markup);
    expect
      .soft(
        results.flatMap(({ messages }) =>
          messages.map(({ ruleId, line, message }) => `${ruleId}, line ${line}: ${message}`),
        ),
      )
      .toEqual([]);

    await page.evaluate(axe.source);
    for (const [name, colorScheme, width] of LOOKS) {
      await page.setViewportSize({ width, height: 720 });
      await page.emulateMedia({ colorScheme });
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      expect.soft(violations.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`)).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      const file = `${`${path} ${form}`.replace(/\W+/g, "-")}${name}.png`;
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, file), fullPage: true });
    }
    expect([...hosts]).toEqual([new URL(site.url).host]);
  },
);
