import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { send, useBrowser } from "../support/browser.ts";

const site = useBrowser();
const stored = (name) => readFileSync(join(site.root, "cgi-data", name), "utf8");

describe.each([true, false])("with JavaScript on: %s", (javaScriptEnabled) => {
  const open = (path) => site.open(path, { javaScriptEnabled });

  test.each([
    ["addup.html", { FirstNumber: "54", SecondNumber: "22" }, /54 plus 22 is 76/],
    ["cgi-bin/addup.cgi", { FirstNumber: "3,5", SecondNumber: "−1" }, /3\.5 plus -1 is 2\.5/],
    ["visitors-book.html", { PersName: "Ada", FamName: "Lovelace" }, /Hello, Ada!/],
    [
      "response-form.html",
      { name: "Ada", email: "ada@example.org" },
      /I am a student\s+yes.*Survey\s+CGI course/s,
    ],
    ["cgi-bin/dice.cgi", { roll: "2d8 + 1" }, /2d8\+1 gives a total of \d+/],
    ["cgi-bin/dice.cgi", { count: "3", sides: "6" }, /3d6 gives a total of \d+/],
    ["cgi-bin/stats.cgi", { name: "Zoë" }, /Zoë.*Hit points \d+/s],
  ])("%s takes %j", async (path, fields, reply) => {
    expect(await send(await open(path), fields)).toMatch(reply);
  });

  test("dice rolls again", async () => {
    const page = await open("cgi-bin/dice.cgi?roll=30d20&seed=1");
    const dice = () => page.locator(".dice").textContent();
    const before = await dice();
    expect(await send(page, {}, page.getByText("Roll again"))).toContain("30d20 gives");
    expect(await dice()).not.toBe(before);
  });

  test("the survey fails twice and keeps every kind of field", async () => {
    const page = await open("cgi-bin/response-form.cgi");
    await page.getByLabel("I am a student").uncheck();
    await page.getByLabel("Computers").selectOption(["Macintosh", "UNIX system"]);
    await page.getByLabel("Year").selectOption("Third");
    for (const label of ["Too fast", "Forms", "Locks"]) await page.getByLabel(label).check();
    await page.getByLabel("Your opinion").fill('\n</textarea> "good"\n');
    const held = () =>
      page
        .locator("form")
        .evaluate((form) => [...new FormData(form)].filter(([name]) => !/name|email/.test(name)));
    const entered = await held();

    expect(await send(page, {})).toMatch(/give your name.*give your email/s);
    expect(await held()).toEqual(entered);
    expect(await send(page, { name: "Ada", email: "ada" })).toContain("should look like");
    expect([
      await held(),
      await page.getByLabel("Name").inputValue(),
      await page.getByLabel("Email").inputValue(),
    ]).toEqual([entered, "Ada", "ada"]);
    expect(await send(page, { email: "ada@example.org" })).toMatch(
      /student\s+no.*Macintosh, UNIX system.*Too fast.*Forms, Locks.*Third/s,
    );
  });

  test.each([
    [
      "visitors-book",
      { PersName: `<b>Once${javaScriptEnabled}`, FamName: "<script>alert(1)</script>" },
      "visitors.dat",
    ],
    [
      "guestbook",
      { name: "<script>alert(1)</script>", message: `<b>Once${javaScriptEnabled}\nand again` },
      "chatfile",
    ],
  ])("%s shows markup as text, and a reload adds nothing", async (app, fields, file) => {
    const page = await open(`cgi-bin/${app}.cgi`);
    const text = await send(page, fields);
    for (const value of Object.values(fields)) expect(text).toContain(value);
    expect(await page.locator("main b, script").count()).toBe(0);
    await page.reload();
    expect(await page.locator("main").innerText()).toBe(text);
    expect(stored(file).split(`Once${javaScriptEnabled}`)).toHaveLength(2);
  });

  test("a file is uploaded by a click on the image button", async () => {
    const page = await open("widgets.html");
    await page.getByLabel("File", { exact: true }).setInputFiles({
      name: 'ré"sumé;1.bin',
      mimeType: "application/x-test",
      buffer: Buffer.from([0, 255, 13]),
    });
    await Promise.all([
      page.waitForEvent("load"),
      page.locator("#target").click({ position: { x: 30, y: 70 } }),
    ]);
    expect(await page.locator("main").innerText()).toMatch(
      /You cannot see me.*target\.x\s+30\s+target\.y\s+(69|70|71).*ré"sumé;1\.bin\s+application\/x-test\s+3/s,
    );
  });
});

test.each(["application/x-www-form-urlencoded", "multipart/form-data"])(
  "a page saved as windows-1252 posts Zoë €5 as %s",
  async (type) => {
    const form = `<title>Old</title><p>Caf\xe9<form method=post enctype="${type}" action=cgi-bin/guestbook.cgi><input name=message><input type=submit></form>`;
    writeFileSync(join(site.root, "public_html/old.html"), form, "latin1");
    const page = await site.open("old.html");
    expect(await page.evaluate(() => document.characterSet)).toBe("windows-1252");
    expect(await send(page, { message: `Zoë €5 ${type}` })).toContain(`Zoë €5 ${type}`);
  },
);
