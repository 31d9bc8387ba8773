import fc from "fast-check";
import { Parser } from "htmlparser2";
import { describe, expect, test } from "vitest";
import { callApp } from "../gateway/testing.ts";
import * as helper from "../index.ts";

const { cgi, html, page, form, textField, checkbox, validate, required } = helper;
const hostile = fc.string({
  unit: fc.constantFrom(..."<>\"'&;/= a!-", "</textarea>", "<script>", "&amp;", "</title>"),
});
const show = async (make, request?) =>
  (
    await callApp(
      cgi((r) => html`${make(r)}`),
      request,
    )
  ).body;

function parse(markup) {
  const found = { structure: [], attributes: [], text: "" };
  new Parser({
    onopentag(name, attributes) {
      found.structure.push(name, ...Object.keys(attributes));
      found.attributes.push(...Object.values(attributes));
    },
    ontext: (text) => (found.text += text),
  }).end(String(markup));
  return found;
}

describe("a page", () => {
  test("no string changes the structure of a page of widgets", () => {
    const everything = (text) => () => {
      const choices = { label: text, hint: text, values: [text], labels: { [text]: text } };
      const widgets = [
        "textField",
        "textArea",
        "hiddenField",
        "passwordField",
        "fileField",
        "menu",
        "radioGroup",
        "checkboxGroup",
      ];
      return page(
        text,
        form(
          { action: text },
          widgets.map((kind) => helper[kind](text + kind, { ...choices, default: text })),
          helper.submit(text),
        ),
      );
    };
    return fc.assert(
      fc.asyncProperty(hostile, async (text) => {
        expect(parse(await show(everything(`x${text}`))).structure).toEqual(
          parse(await show(everything("x"))).structure,
        );
      }),
      { seed: 2, numRuns: 100 },
    );
  });
});

test("a page has a default title, and links to the index above cgi-bin", async () => {
  const body = await show(() => page(html`<p>x</p>`), { variables: { SCRIPT_NAME: "/~ada/cgi-bin/a.cgi" } });
  expect(body).toMatch(/<title>Untitled page<\/title>.*href="\/~ada\/index.html".*<p>x<\/p>/s);
});

describe("widgets", () => {
  test("text shows its default, then what was sent, unless it overrides", async () => {
    const field = (override) => () => textField("a", { default: "first", override, size: 3, maxlength: 9 });
    expect(await show(field(false))).toContain('value="first" size="3" maxlength="9"');
    expect(await show(field(false), { form: { a: "" } })).toContain('value=""');
    expect(await show(field(true), { form: { a: "sent" } })).toContain('value="first"');
  });

  test("fields of one name take its values in turn, with different ids", async () => {
    const body = await show(() => [textField("a"), textField("a")], { form: { a: ["1", "2"] } });
    expect(body).toMatch(/value="1" id="field-a".*value="2" id="field-a-1"/s);
  });

  test("a box that was ticked by default stays unticked", async () => {
    const box = () => checkbox("a", { default: true });
    expect(await show(box)).toContain(" checked");
    expect(await show(box, { form: {} })).not.toContain(" checked");
    expect(await show(box, { query: { ".cgifields": "a" } })).not.toContain(" checked");
    expect(await show(box, { form: { a: "on" } })).toContain(" checked");
  });

  test("a password is never sent back, and a text area keeps its first line break", async () => {
    const body = await show(
      () => [helper.passwordField("p"), helper.textArea("t", { rows: 2, columns: 7 })],
      { form: { p: "s3cret", t: "\nx" } },
    );
    expect(body).not.toContain("s3cret");
    expect(body).toContain('rows="2" cols="7" name="t">\n\nx<');
  });

  test("a form posts to the script, and as multipart if it has a file field", async () => {
    expect(await show(() => form(textField("a")), { query: "a=1" })).toContain(
      '<form method="post" action="/cgi-bin/test.cgi">',
    );
    expect(await show(() => form(helper.fileField("a")))).toContain('enctype="multipart/form-data"');
  });

  test("buttons and line breaks", async () => {
    const body = await show(() => [
      helper.submit("Go", { name: "do" }),
      helper.reset(),
      helper.imageButton("map", { src: "m.svg", label: "Map" }),
      helper.radioGroup("r", { values: ["constructor", "b"], labels: { b: "Bee" }, lineBreaks: true }),
    ]);
    expect(body).toMatch(
      /name="do" value="Go".*type="reset".*type="image" name="map".*> constructor<\/label><br>.*> Bee</s,
    );
  });
});

test("validation sets 422 and ties each message to its field", async () => {
  const app = cgi(({ fields }) => validate(fields, { a: required("Give a.") })?.a ?? form(textField("a")));
  const { status, body } = await callApp(app, { form: { a: " \u00a0" } });
  expect(status).toBe(422);
  expect(body).toMatch(
    /href="#field-a">a<\/a>: Give a\..*id="field-a-problem">Give a\..*aria-describedby="field-a-problem" aria-invalid="true"/s,
  );
  expect(await callApp(app, { form: { a: " x\r\ny " } })).toMatchObject({ status: 200, body: "x\ny" });
});
