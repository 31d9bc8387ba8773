// A build does not check types. So a student's usual slips must either work or be explained.
import { format } from "node:util";
import { expect, test } from "vitest";
import { callApp } from "./gateway/testing.ts";
import * as h from "./index.ts";

const { cgi, form, html, page, textField } = h;

test.each([
  ["Put await", () => html`${Promise.resolve(1)}`],
  ["submit()", () => form(textField("a"), h.submit)],
  ["backticks", () => html("<p>x</p>")],
  ["Put quotes", () => html`<a href=/p/${"a onclick=y"}>`],
  ["Put quotes", () => html`<a href= ${"a onclick=y"}>`],
  ["Put quotes", () => html`<a class="${"c"}" href=?a=${"a onclick=y"}>`],
  ["new text", () => h.updateDataFile("n", (text) => Number(text) + 1)],
  ["{ status: 404 }", () => h.reply("x", 404)],
  ["{ status: 303 }", () => h.redirect("/x", 303)],
  ["headers.status", () => h.json({}, 404)],
  ["headers.status", () => h.json({}, { status: 404 })],
  ['errorStop(403, "no way")', () => h.errorStop("no way")],
  ["cannot be async", ({ fields }) => h.validate(fields, { a: async () => h.problem("No.") })],
])("the log says: %s", async (explanation, handler) => {
  expect(await callApp(cgi(handler))).toMatchObject({
    status: 500,
    log: expect.stringContaining(explanation),
  });
});

test.each([
  [/name="x".*name="y"/s, () => form(["x", "y"].map((name) => textField(name)))],
  [/Name:.*name="x"/s, () => form("Name:", textField("x"))],
  [/name="x"/, () => form(undefined, textField("x"))],
  [/<p>1<\/p>/, () => page([html`<p>1</p>`])],
  [/"2" selected/, () => h.menu("n", { values: [1, 2], default: 1 })],
  [/value="7"/, () => h.hiddenField("n", { value: 7 })],
  [/^x = 1, href="\?a=1"$/, () => html`x = ${1}, href="?a=${1}"`],
  [/^<a href="\?a=1">$/, () => html`<a href="?a=${1}">`],
  [/^\[\["n","2"\]\]/, ({ fields }) => h.json(fields)],
  [/'n' => \[ '2' \]/, ({ fields }) => format(fields)],
  [/forget to return/, () => undefined],
  [
    /"n","3"/,
    () =>
      h
        .recordFile("r")
        .add({ n: 3 })
        .then(() => h.json(h.recordFile("r").read())),
  ],
])("the page has %s", async (wanted, handler) => {
  expect(await callApp(cgi(handler), { query: "n=2" })).toMatchObject({
    status: 200,
    body: expect.stringMatching(wanted),
  });
});

test("the options that report errors are checked at once, and false switches them off", async () => {
  expect(() => cgi(() => "", { debug: true })).toThrow("debugMode()");
  expect(() => cgi(() => "", { log: { debugLevel: 1 } })).toThrow("logStreams(");
  const app = cgi(() => h.croak("Oh."), { debug: false, log: false });
  expect(await callApp(app)).toMatchObject({ status: 500, log: expect.stringContaining("Oh.") });
});
