import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { send } from "../support/browser.ts";
import { cgiLab } from "../support/command.ts";
import { scratch, writeScript } from "../support/programs.ts";
import { documented, giveToServer, program, startApache } from "../support/servers.ts";

// Chromium against Apache with mod_userdir. The homes lie in a scratch folder, so no account is made.
const homes = scratch();
const TODO = "/~ada/cgi-bin/todo.cgi";
const password = "open sesame ";
let server, browser;

beforeAll(async () => {
  const site = join(homes, "ada/public_html");
  mkdirSync(join(homes, "ada"));
  expect(await cgiLab(["deploy", "todo", "--to", site])).toMatchObject({ code: 0 });
  giveToServer(join(homes, "ada/cgi-data"));
  const gallery = await bundle(join(labRoot, "packages/cgi-helper/examples/gallery.ts"), {
    node: process.execPath,
  });
  writeScript(join(site, "cgi-bin/gallery.cgi"), gallery);
  writeScript(join(site, "cgi-bin/anything.cgi"), gallery.replace('{ types: ["image/*"] }', ""));
  writeScript(
    join(homes, "bob/public_html/cgi-bin/spy.cgi"),
    `#!/bin/sh\nprintf 'Content-Type: text/plain\\n\\ncookies: [%s]' "$HTTP_COOKIE"\n`,
  );

  const settings = documented("Apache with mod_userdir and suEXEC", "")
    .replaceAll("/home/", `${homes}/`)
    .replace("UserDir public_html", `UserDir ${homes}/*/public_html`);
  server = await startApache(settings, ["userdir"]);
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM || program("chromium"),
    args: ["--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP uni.test 127.0.0.1"],
  });
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

/** A browser of its own. */
async function open(address) {
  const context = await browser.newContext({ baseURL: server.url });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  await page.goto(address);
  return page;
}

const press = (page, name, fields = {}) => send(page, fields, page.getByRole("button", { name }).first());
const itemsOn = (page) => page.locator("li .typed").allInnerTexts();

test("sign up, add, edit, log out and log in, while a second visitor and a classmate see nothing", async () => {
  const ada = await open(TODO);
  expect(await press(ada, "Sign up", { user: "Ada", password })).toContain("To do for Ada");
  await press(ada, "Add", { text: "Oil the engine" });
  expect(await press(ada, "Add", { text: "<b>Write</b> notes" })).toContain("Added.");

  await ada.getByRole("link", { name: "Edit" }).first().click();
  await ada.getByRole("checkbox").check();
  const editAddress = ada.url();
  await press(ada, "Save", { text: "Oil the mill" });
  const items = ["Oil the mill (done)", "<b>Write</b> notes"];
  expect(await itemsOn(ada)).toEqual(items);
  await ada.goto(editAddress);
  expect([await ada.getByRole("checkbox").isChecked(), await ada.evaluate("document.cookie")]).toEqual([
    true,
    "",
  ]);

  const eve = await open(editAddress);
  expect(await eve.content()).not.toContain("Oil");
  await press(eve, "Sign up", { user: "Eve", password });
  await eve.goto(editAddress);
  expect(await eve.content()).not.toContain("Oil");

  await ada.goto("/~bob/cgi-bin/spy.cgi");
  expect(await ada.locator("body").innerText()).toBe("cookies: []");

  await ada.goto(TODO);
  await press(ada, "Log out");
  expect(await ada.context().cookies()).toEqual([]);
  expect(await press(ada, "Log in", { user: "ada", password: password.trim() })).toContain("is wrong");
  await press(ada, "Log in", { password });
  expect(await itemsOn(ada)).toEqual(items);
  await press(ada, "Delete");
  expect(await itemsOn(ada)).toEqual(items.slice(1));
});

// Another port is another origin but the same site, so the cookie goes along. uni.test gets no Sec-Fetch-Site.
test.each(["127.0.0.1", "uni.test"])("on %s, a post from another origin is refused", async (host) => {
  const todo = new URL(TODO, server.url.replace("127.0.0.1", host)).href;
  const trap = `<form method="post" action="${todo}"><input name="text"><button name="action" value="add">Win</button>`;
  const other = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(trap));
  await once(other.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void other.close().closeAllConnections());

  const page = await open(todo);
  await press(page, "Sign up", { user: host, password });
  await press(page, "Add", { text: "Mine" });
  await page.goto(`http://${host}:${other.address().port}/`);
  const response = page.waitForResponse(todo);
  expect(await press(page, "Win", { text: "Planted" })).toContain("from another site");
  expect((await response).status()).toBe(403);
  expect(await (await response).request().headerValue("Cookie")).toContain("todo-session=");
  await page.goto(todo);
  expect(await itemsOn(page)).toEqual(["Mine"]);
});

async function hangUp(page, name, mimeType, buffer) {
  await page.getByLabel("A picture").setInputFiles({ name, mimeType, buffer });
  return press(page, "Hang it up");
}

test("the gallery shows a picture, and refuses a page that claims to be one", async () => {
  const page = await open("/~ada/cgi-bin/gallery.cgi");
  await hangUp(page, "../me.png", "image/png", await page.screenshot());
  expect(await page.locator("img").evaluate((image) => image.naturalWidth)).toBe(page.viewportSize().width);
  expect(await hangUp(page, "me.png", "image/png", Buffer.from("<script></script>"))).toContain(
    "is not a PNG",
  );
  expect(readdirSync(join(homes, "ada/cgi-data/gallery"))).toEqual([expect.stringMatching(/^[\w-]+\.png$/)]);
});

test.each([
  ["a.html", "text/html", "<script>localStorage.ran = 1</script>"],
  [
    "a.svg",
    "image/svg+xml",
    '<svg xmlns="http://www.w3.org/2000/svg"><script>localStorage.ran = 1</script></svg>',
  ],
])("where any file is taken, %s is downloaded and does not run", async (name, type, text) => {
  const page = await open("/~ada/cgi-bin/anything.cgi");
  await hangUp(page, name, type, Buffer.from(text));
  const download = page.waitForEvent("download");
  await page.evaluate("location = document.querySelector('img').src");
  expect(readFileSync(await (await download).path(), "utf8")).toBe(text);
  expect(await page.evaluate("localStorage.length")).toBe(0);
});
