import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openZip } from "../../packages/instructor/src/intake/archives.ts";
import { cgiLab, copyOfProject } from "../support/command.ts";
import { startReview } from "../support/desk.ts";
import { asFolder, RIGHT_ADDUP, ROUNDING_ADDUP, zipOf } from "../support/downloads.ts";
import { program } from "../support/servers.ts";

const PERL = readFileSync(join(import.meta.dirname, "../assignments/solutions/addup.pl"), "utf8");
const DECIMALS = "It adds negative numbers and decimals.";
/** It counts visits in a cookie. */
const WITH_COOKIE = RIGHT_ADDUP.replace(
  "input=$QUERY",
  `printf 'Set-Cookie: seen=%sx\\n' "\${HTTP_COOKIE#seen=}"\ninput=$QUERY`,
).concat('echo "<p>$HTTP_COOKIE</p>" # </pre><img src=x>\n');
const BOOK = `Student,ID,Section,addup (1)
Points Possible,,,70
"King, Ada",1,A,
"Li, Bo",2,A,
"Ng, Cy",3,A,
"Wall, Di",4,A,
"Roy, Ed",5,A,
`;

let root, input, out, desk, browser, page;
const read = (name) => readFileSync(join(out, name), "utf8");
const grade = () =>
  cgiLab(
    [
      "grade",
      "addup",
      input,
      "--core",
      "--sandbox",
      "--late",
      "10",
      "--out",
      out,
      "--format",
      "json,feedback",
      "--gradebook",
      join(out, "book.csv"),
    ],
    { root },
  );

async function press(key, expected, within = "#mark") {
  await page.keyboard.press(key);
  await page.locator(within).getByText(expected).first().waitFor();
}

async function look(name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `desk-${name}.png`) });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }));
  expect.soft(violations.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`)).toEqual([]);
}

beforeAll(async () => {
  root = copyOfProject();
  out = asFolder({ "book.csv": BOOK });
  input = asFolder({
    "kingada_1_11_addup.cgi": WITH_COOKIE,
    "libo_LATE_2_12_addup.zip": await zipOf({ "addup.cgi": ROUNDING_ADDUP }),
    "ngcy_3_13_addup.pl": PERL,
    "walldi_4_14_addup.pl": PERL.replace("= $first + $second", "= int($first + $second)"),
    "walldi_4_15_final.rar": "Rar!",
    "royed_5_16_work.rar": "Rar!",
  });
  expect((await grade()).stdout).toMatch(/The run was isolated.*2 marks need a look/s);
  desk = await startReview(out, [], root);
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM || program("chromium"),
    args: ["--disable-quic"],
  });
  page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(desk.url);
});
afterAll(() => Promise.all([browser?.close(), desk?.stop()]));

test("a teacher overrules a doubt and tries the program, and the decisions outlive a changed check", async () => {
  expect(await page.locator("#class a span").allInnerTexts()).toEqual([
    "Roy, Ed",
    "Wall, Di",
    "King, Ada",
    "Li, Bo",
    "Ng, Cy",
  ]);
  await press("j", "final.rar");
  await page.locator("#view").getByText("use strict").waitFor();
  await look("source");
  await press("m", "Alike submissions", "#view");
  await look("matches");
  await press("r", "FirstNumber=", "#view details[open]");
  await look("requests");

  await page.keyboard.press("o");
  const running = page.frameLocator("iframe");
  await running.locator("[name=FirstNumber]").fill("20");
  await running.locator("[name=SecondNumber]").fill("22");
  await running.getByRole("button").click();
  await running.getByText("20 + 22 = 42").waitFor();
  await page.locator("#mark h2").click();
  await page.keyboard.type("5p-0.5");
  await page.getByText("70 of 70").waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.type("cName your <variables>.");
  await press("Enter", "65 of 70");
  await look("decided");
  expect(read("addup-gradebook.csv")).toContain('"Wall, Di",4,A,65');

  await press("a", "King, Ada");
  await page.getByLabel("Comment").fill("Name your <variables>.");
  expect(await page.getByLabel("Points").inputValue()).toBe("-0.5");
  await page.keyboard.press("Escape");
  await press("j", "54 of 70");
  await press("l", "60 of 70");
  await page.emulateMedia({ colorScheme: "dark" });
  await press("f", "Expected", "#view");
  await look("dark");

  const checks = join(root, "apps/addup/checks.ts");
  const strict = `{ ...check, run: async (visitor) => (await visitor.get({})).expectText("Decimals", "Say so.") }`;
  writeFileSync(join(root, "apps/addup/old-checks.ts"), readFileSync(checks));
  writeFileSync(
    checks,
    `import old from "./old-checks.ts";\nexport default old.map((check) => check.sentence === "${DECIMALS}" ? ${strict} : check);`,
  );
  const { seed } = JSON.parse(read("addup-grades.json"));
  const decisions = read("addup-decisions.csv");
  expect((await grade()).stdout).toContain(`Seed: ${seed}`);
  expect(read("addup-decisions.csv")).toBe(decisions);
  expect(read("addup-gradebook.csv")).toMatch(/Ada",1,A,60\n.*Bo",2,A,60\n.*\n.*Di",4,A,65\n/);
  expect(read("addup-feedback/walldi.html")).toMatch(
    /65\/70.*Name your &lt;variables&gt;.*Set by your teacher/s,
  );
  const { files, close } = await openZip(join(out, "addup-feedback.zip"));
  expect(String(await files.find(({ path }) => path === "walldi_4_14_feedback.txt").read())).toMatch(
    /Mark: 65 of 70.*Name your <variables>/s,
  );
  expect(files.map(({ path }) => path)).toContain("libo_2_12_feedback.zip");
  close();
  await page.goto(`${desk.url}?student=walldi`);
  expect(await page.locator(".doubts.open").innerText()).toContain("the check has changed");
}, 180_000);

test("a student's page keeps its cookies, and gets nothing from the desk even with its address", async () => {
  await page.goto(`${desk.url}?student=kingada`);
  await page.locator("#view").getByText("</pre><img src=x>").waitFor();
  await page.keyboard.press("o");
  await page.frameLocator("iframe").locator("[name=FirstNumber]").waitFor();
  const [, frame] = page.frames();
  await frame.goto(frame.url());
  expect(await frame.locator("p").innerText()).toBe("seen=x");

  const decisions = read("addup-decisions.csv");
  const found = await frame.evaluate(async (url) => {
    const tries = [
      () => fetch(url),
      () =>
        fetch(`${url}?student=kingada`, { method: "POST", mode: "no-cors", body: "check=total&points=7" }),
      () => globalThis.parent.document.title,
      () => globalThis.parent.location.href,
      () => (globalThis.top.location = url),
    ];
    const results = await Promise.allSettled(tries.map(async (each) => each()));
    return [
      globalThis.document.referrer.includes(new URL(url).pathname),
      ...results.map(({ status }) => status),
    ];
  }, desk.url);
  expect(found).toEqual([false, ...Array(5).fill("rejected")]);

  const statusOf = (url, method, headers) =>
    new Promise((resolve) =>
      request(url, { method, headers }, (response) => resolve(response.resume().statusCode)).end(
        method === "POST" ? "points=7" : undefined,
      ),
    );
  const [target, own] = [`${desk.url}?student=kingada`, new URL(frame.url())];
  const refused = [
    statusOf(new URL("/", desk.url), "GET"),
    statusOf(target, "GET", { Host: own.host }),
    statusOf(target, "POST", { Origin: own.origin }),
    statusOf(target, "POST"),
    statusOf(`http://127.0.0.1:${own.port}${own.pathname}`, "GET"),
  ];
  expect([await statusOf(target, "GET"), ...(await Promise.all(refused))]).toEqual([
    200, 403, 403, 403, 403, 403,
  ]);
  expect(read("addup-decisions.csv")).toBe(decisions);
});
