import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { callApp } from "../gateway/testing.ts";
import * as h from "../index.ts";

const { form, html, checkbox, hiddenField, submit, textField } = h;
const all = (node) => [node, ...(node.childNodes ?? []).flatMap(all)];
const attributesOf = (node) => Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));

/** For each form, what a browser would send by its first button, and whether it shows a message. */
async function formsOf(make, request = {}, rules = {}) {
  const app = h.cgi(({ fields }) => (h.validate(fields, rules), html`${make()}`));
  const nodes = all(parseFragment((await callApp(app, request)).body));
  const ids = nodes.flatMap((node) => attributesOf(node).id ?? []);
  expect(ids).toEqual([...new Set(ids)]);
  return nodes
    .filter(({ tagName }) => tagName === "form")
    .map((node) => {
      const controls = all(node).map(attributesOf);
      const sent = controls.filter((each) => each.name && (each.type !== "checkbox" || "checked" in each));
      const query = sent.map(({ name, value = "" }) => `${name}=${value}`).join("&");
      return query + (controls.some((each) => each.class?.startsWith("problem")) ? " !" : "");
    });
}
const ownFields = (forms) => forms.map((each) => each.replace(/\.cgi\w+=\w+&/g, ""));
const TEXT = { text: h.text({ min: 2 }) };

describe("an edit page", () => {
  const edit = () =>
    form(
      hiddenField("id", { default: "3" }),
      textField("text", { default: "Milk" }),
      checkbox("done", { default: true }),
      submit("save", { name: "do" }),
    );

  test.each([
    ["a link to it", { query: "id=3" }, "id=3&text=Milk&done=on&do=save"],
    ["a button that posts its id", { form: "id=3" }, "id=3&text=Milk&done=on&do=save"],
    ["another button", { form: "id=3&do=edit" }, "id=3&text=Milk&done=on&do=save"],
    ["a link that fills in a field", { query: "text=Tea" }, "id=3&text=Tea&done=on&do=save"],
    ["its own form", { form: "id=3&text=Tea&.cgifields=done&do=save" }, "id=3&text=Tea&do=save"],
    ["a static form", { form: "id=4&text=Tea" }, "id=4&text=Tea&do=save"],
  ])("after %s", async (_, request, shown) => {
    expect(ownFields(await formsOf(edit, request))).toEqual([shown]);
  });

  test("keeps the unticked box of a static form that is sent by GET and fails", async () => {
    expect(ownFields(await formsOf(edit, { query: "text=T" }, TEXT))).toEqual(["id=3&text=T&do=save !"]);
  });
});

describe("an Add form and a Delete form on each row", () => {
  const list = (ids) => () => [
    form(textField("text"), submit()),
    ids.map((id) => form(hiddenField("id", { default: id }), submit())),
  ];

  test("only the Add form shows its message", async () => {
    expect(ownFields(await formsOf(list(["1"]), { form: "text=x" }, TEXT))).toEqual(["text=x !", "id=1"]);
  });

  test("each row keeps its id, down to the last one", async () => {
    const [, first] = await formsOf(list(["1", "2", "3"]));
    const [, second, third] = await formsOf(list(["2", "3"]), { form: first });
    expect(ownFields([second, third])).toEqual(["id=2", "id=3"]);
    expect(ownFields(await formsOf(list(["3"]), { form: second }))).toEqual(["text=", "id=3"]);
  });
});

test.each([
  ["a hidden value", (id, ...rest) => form(hiddenField("id", { value: id }), rest), { form: "id=2&text=x" }],
  [
    "a button",
    (id, ...rest) => form(rest, submit("Save", { name: "id", value: id })),
    { form: "id=2&text=x" },
  ],
  ["a query", (id, ...rest) => form({ action: `?id=${id}` }, rest), { query: "id=2", form: "text=x" }],
  [
    "a path",
    (id, ...rest) => form({ action: `/cgi-bin/test.cgi/${id}` }, rest),
    { variables: { PATH_INFO: "/2" }, form: "text=x" },
  ],
  [
    "markup written by hand",
    (id, ...rest) => html`<form method="post"><input type="hidden" name="id" value="${id}">${rest}</form>`,
    { form: "id=2&text=x" },
  ],
])("rows are told apart by %s", async (_, row, request) => {
  const rows = () =>
    ["1", "2", "3"].map((id) =>
      row(id, html`<p>${textField("text", { default: id })}</p>`, checkbox("done", { default: true })),
    );
  const shown = (await formsOf(rows, request, TEXT)).map((each) =>
    each.match(/text=\w|done=on|!/g).join(" "),
  );
  expect(shown).toEqual(["text=1 done=on", "text=x !", "text=3 done=on"]);
});

test("forms that share a name are told apart by their other fields", async () => {
  const both = () => [form(textField("text")), form(textField("text"), textField("email"))];
  expect(await formsOf(both, { form: "text=x" }, TEXT)).toEqual(["text=x !", "text=&email="]);
  expect(await formsOf(both, { form: "text=x&email=" }, TEXT)).toEqual(["text=", "text=x&email= !"]);
});

test("a form that is built twice is the same twice", async () => {
  const search = () => form(textField("text"));
  expect(await formsOf(() => [search(), search()], { form: "text=x" }, TEXT)).toEqual([
    "text=x !",
    "text=x !",
  ]);
  const app = h.cgi(() => h.json([String(search()), String(search())]));
  const [first, second] = JSON.parse((await callApp(app, { form: "text=x" })).body);
  expect([first, second]).toEqual([expect.stringContaining('value="x"'), first]);
});

test("the next step carries on what the last one sent", async () => {
  const step = () => [
    form(hiddenField("name"), hiddenField("seats", { default: "1" }), textField("card")),
    form(submit("Cancel")),
  ];
  expect(await formsOf(step, { form: "name=Ada&seats=3" })).toEqual(["name=Ada&seats=3&card=", ""]);
});

test("a form whose hidden value moves on each time is still the one submitted", async () => {
  const game = () => [
    form(hiddenField("turn", { value: 5 }), textField("text")),
    form(hiddenField("turn", { value: 0 })),
  ];
  expect(ownFields(await formsOf(game, { form: "turn=4&text=x" }, TEXT))).toEqual([
    "turn=5&text=x !",
    "turn=0",
  ]);
});

test("a message that belongs to no field is shown once", async () => {
  const page = () => (
    h.reject("page", "No such page."),
    [form(hiddenField("id", { value: 1 })), form(textField("a")), form(textField("b"))]
  );
  expect(await formsOf(page, { query: "page=x" })).toEqual(["id=1", "a= !", "b="]);
});

test("under PATH_INFO, forms, links, stylesheets and the site's root stay right", async () => {
  const app = h.cgi((request) =>
    h.page(
      { css: "my style.css" },
      form(submit()),
      html`<a href="${request.link({ a: 1 }, "b?")}">${request.siteRoot}</a>`,
    ),
  );
  const { body } = await callApp(app, {
    variables: { SCRIPT_NAME: "/~my-cgi-bin/cgi-bin/a.cgi", PATH_INFO: "/x y/3" },
  });
  for (const wanted of [
    'action="/~my-cgi-bin/cgi-bin/a.cgi/x%20y/3"',
    '<a href="/~my-cgi-bin/cgi-bin/a.cgi/b%3F?a=1">/~my-cgi-bin/</a>',
    'href="/~my-cgi-bin/index.html"',
    '<link rel="stylesheet" href="/~my-cgi-bin/cgi-bin/my style.css">',
  ])
    expect(body).toContain(wanted);
});

test.each([
  [true, html`<input name="f" TYPE='file'>`],
  [false, html`<p>Write type="file" in a tag.</p>`],
])("a form is multipart by its controls, not by its text: %s", async (isMultipart, content) => {
  expect((await callApp(h.cgi(() => form(content)))).body.includes("multipart")).toBe(isMultipart);
});

test("a widget in a script's string keeps what was typed out of the code", async () => {
  const app = h.cgi(() => html`<script>row = \`${textField("a")}\`</script>`);
  expect((await callApp(app, { form: { a: "`" } })).body.match(/`/g)).toHaveLength(2);
});
