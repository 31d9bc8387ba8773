import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { attributes } from "./attributes.ts";
import { html, unsafeHtml } from "./html.ts";
import { ATTACKS, pasted, PLACES } from "../../test-support/places.ts";

const hostile = fc.oneof(
  fc.constantFrom(...ATTACKS),
  fc.string({
    unit: fc.constantFrom(
      ..."<>\"'`\\&#;:/=?%+*${}()[] \n\t\u2028!-a1é😀",
      ...["</script>", "</style>", "</textarea>", "<!--", "-->", "&#39;", "#39;", "quot;", "%27", "*/", "${"],
      ...["on", "click", "java", "script", "src", "ran()", "data:text/html,"],
    ),
  }),
);

function elementsOf(markup) {
  const walk = (node) => [...(node.tagName ? [node] : []), ...(node.childNodes ?? []).flatMap(walk)];
  return walk(parseFragment(String(markup)));
}
const attribute = (markup, name) => elementsOf(markup)[0].attrs.find((each) => each.name === name).value;

/** Runs all that a browser could run. Returns what `got` was given, and all that should not be there. */
function visit(markup) {
  const seen = { got: [], faults: [] };
  const run = (code) => {
    try {
      return runInNewContext(code, {
        document: {
          body: { insertAdjacentHTML: (_, added) => elementsOf(added).length > 1 && seen.faults.push(added) },
        },
        got: (value) => seen.got.push(value),
        ran: () => seen.faults.push("ran"),
      });
    } catch (error) {
      seen.faults.push(String(error));
    }
  };
  for (const { tagName, attrs, childNodes } of elementsOf(markup)) {
    if (tagName === "script") run(childNodes[0]?.value ?? "");
    for (const { name, value } of attrs) {
      const url = ["href", "src", "action"].includes(name) && URL.canParse(value) && new URL(value);
      if (name.startsWith("on")) run(value);
      if (name === "srcdoc" && elementsOf(value).length > 1) seen.faults.push(value);
      if (url.protocol === "javascript:") {
        const newPage = run(decodeURIComponent(url.href.slice("javascript:".length)));
        if (typeof newPage === "string") seen.faults.push(newPage);
      }
      if (url.protocol === "data:") seen.faults.push(value);
    }
  }
  return seen;
}

/** The elements, with the attributes that could do harm. */
const outline = (markup) =>
  elementsOf(markup).map(({ tagName, attrs }) => [
    /^(script|style|iframe)$/.test(tagName) && tagName,
    attrs.map(({ name }) => name).filter((name) => /^(on.*|href|src|srcdoc|style)$/.test(name)),
  ]);

describe.each(Object.entries(PLACES))("%s", (name, { make, arrives }) => {
  test("no string runs, or changes the page's structure", () => {
    const expected = outline(make("x"));
    const check = (text) => {
      const markup = make(text);
      const { got, faults } = visit(markup);
      expect(faults, String(markup)).toEqual([]);
      if (arrives) expect(got, String(markup)).toEqual([text]);
      // An element's name that starts with no letter makes text of its tag.
      if (name !== "an element's name") expect(outline(markup), String(markup)).toEqual(expected);
    };
    ATTACKS.forEach(check);
    fc.assert(fc.property(hostile, check), { seed: 3, numRuns: 80 });
  });
});

test("the judge above notices what plain pasting lets through", () => {
  for (const [name, { make }] of Object.entries(PLACES)) {
    const isCaught = (text) =>
      visit(make(text, pasted)).faults.length > 0 ||
      String(outline(make(text, pasted))) !== String(outline(make("x", pasted)));
    expect(ATTACKS.some(isCaught), name).toBe(true);
  }
});

test("any text arrives whole in text, in an attribute and in a query", () =>
  fc.assert(
    fc.property(hostile, (text) => {
      expect(attribute(html`<p title='${text}'>`, "title")).toBe(text);
      expect(elementsOf(html`<p>.${text}</p>`)[0].childNodes[0].value).toBe(`.${text}`);
      for (const link of [
        html`<a href="?q=${text}&amp;n=1">`,
        html`<a href="${"/a?b=c"}&q=${text}&n=1#top">`,
      ]) {
        const { searchParams } = new URL(attribute(link, "href"), "http://localhost");
        expect([searchParams.get("q"), searchParams.get("n")]).toEqual([text, "1"]);
      }
    }),
    { seed: 4, numRuns: 300 },
  ));

test("a handler among a widget's attributes gets any text whole, if html made it", () =>
  fc.assert(
    fc.property(hostile, (text) => {
      const onclick = html`got('${text}'); got("${text}")`;
      expect(visit(html`<p${attributes({ onclick })}>`)).toEqual({ got: [text, text], faults: [] });
    }),
    { seed: 6, numRuns: 80 },
  ));

test("any data reaches a script and a handler through JSON.stringify", () =>
  fc.assert(
    fc.property(fc.dictionary(hostile, fc.array(fc.oneof(hostile, fc.nat(), fc.boolean()))), (data) => {
      const text = JSON.stringify(data);
      const { got } = visit(html`<script>got(${text}); got(${data})</script><p onclick="got(${text})">`);
      expect(JSON.stringify(got)).toBe(`[${text},${text},${text}]`);
    }),
    { seed: 5, numRuns: 50 },
  ));

const as =
  (expected) =>
  (strings, ...values) => [String(html(strings, ...values)), expected];
/** What entities alone would give. */
const plainly = (strings, ...values) => [
  String(html(strings, ...values)),
  String.raw({ raw: strings }, ...values.map((value) => html`${value}`)),
];

test.each([
  plainly`<h${2}>a</h${2}><${"em"}>b</${"em"}><option${" selected"}><li${false}>`,
  plainly`<input ${"checked disabled"} ${"size=5"} data-${"id"}="3" ${""}name="a" ${"title"}="b">`,
  plainly`<a href="${"https://example.org/a b?c=1&d=%20#e"}"><a href="${"mailto:a@b.c"}"><a href="${"tel:+1"}">`,
  plainly`<a href="/u/${"Zoë"}/${"a/b.cgi?c=d"}"><a href="?q=${"Ada Lovelace"}&n=${3}#${"a&b"}">`,
  plainly`<a href="?q=${encodeURIComponent("a&b é")}"><a href="?${new URLSearchParams({ a: "b c", d: "&" })}">`,
  plainly`<a href="?page=${2}${"&all=1"}"><a href="/wiki/${"javascript:tips"}"><img src="${"data:image/png;base64,AA+/"}">`,
  plainly`<p onclick="greet('${'Tom & "Jerry" <3'}', ${3}, ${"4.5"}, ${true})">`,
  plainly`<script>a = [${"1, 2"}], b = ${"[1,2]"}, c = "${"a/b é"}" / ${2}; ${false}${html`d = [${[]}]`}</script>`,
  plainly`<script type="text/template"><p>${"a b"}</p></script><textarea>a <b ${"c d!"}</textarea>`,
  plainly`<p style="width: ${50}%; color: ${"rgb(1, 2, 3)"}; font-family: ${"'Times New Roman', serif"}; ${"top: 0; left: 0"}">`,
  plainly`<style>${"p { color: red }"} .${"a"} { color: ${"#f00"}; background: url(${"/a.png"}) }</style>`,
  plainly`<p ${html`class="${"a b"}"`} onclick="${html`go(${1})`}" ${unsafeHtml('onblur="a()"')}><!-- it's ${"a b"} -->`,
  plainly`<script>a = '${unsafeHtml("<b>\\n")}'</script>`,
  plainly`<?xml version="1.0"?><item online="${"no"}"><link>${"/a?b&c"}</link><![CDATA[${"Hi, Ada!"}]]></item>`,
  plainly`<script>a.innerHTML = "${"Tom"}"; location = '${"/a?b=c"}'</script>`,
  as(`<p onclick="a.innerHTML = '&amp;lt;b&amp;gt;'">`)`<p onclick="a.innerHTML = '${"<b>"}'">`,
  as(`<p onclick="location.href = 'about:blocked'">`)`<p onclick="location.href = '${"javascript:ran()"}'">`,
  as(`<script>window.open("about:blocked")</script>`)`<script>window.open("${" JavaScript:ran()"}")</script>`,
  plainly`<a href="?q=${""}${"&all=1"}${"&my-ids[]=2"}${"#top"}"><a ${"title=é data-x=a/b"}>`,
  plainly`<td><${5}</td><td>a <${"= 3"}</td>`,
  plainly`<p onclick="document.${"order"}.submit(); show${"Cart"}(${"51.5, -0.1"})">`,
  plainly`<p style="background: ${"url(https://example.org/a.png)"}; top: 0${"; left: 0"}; color: ${"red;"}">`,
  plainly`<style>p { background: ${"url(data:image/png;base64,AA==) no-repeat"} }</style>`,
  as('<a href="?q=tag:%26all%3D1">')`<a href="?q=tag:${"&all=1"}">`,
  as('<p style="color: #blocked">')`<p style="color: #${"; position: fixed"}">`,
  as('<li class="done">')`<li${' class="done"'}>`,
  as(
    '<script>a = false, b = null, c = "", d = "Ada", e = ["x"]</script>',
  )`<script>a = ${false}, b = ${null}, c = ${""}, d = ${"Ada"}, e = ${["x"]}</script>`,
  as('<p style="color: blocked">')`<p style="color: ${"red; position: fixed"}">`,
  as('<a href="about:blocked">')`<a href="${"javascript:ran()"}">`,
])("%s", (made, expected) => expect(made).toBe(expected));

test.each([
  as("<p>In C:\\users, Ada.</p>")`<p>In C:\users, ${"Ada"}.</p>`,
  as("C:\temp\new\\bin")`C:\temp\new\bin`,
  as("C:\\temp\\new\\bin")`C:\\temp\\new\\bin`,
  as("Plan B:\nnext d:\temp")`Plan B:\nnext d:\temp`,
  as(
    '<style>a::before { content: "\\2022\\00a0\\f101" }</style>',
  )`<style>a::before { content: "\2022\00a0\f101" }</style>`,
  as('<input pattern="\\d+\\.\\w">')`<input pattern="\d+\.\w">`,
  as("C:\\Program Files (x86)\new c:\temp")`C:\Program Files (x86)\new c:\temp`,
  as("..\\users\tom, \\xi \times 2\n")`..\users\tom, \xi \times 2\n`,
  as("Q:\nwhy\nA:\nbecause")`Q:\nwhy\nA:\nbecause`,
  as("Q:\nWhy\t\\ ` ${ é😀A\\n")`Q:\nWhy\t\\ \` \${ \u00e9\u{1f600}\x41\\n`,
])("a backslash gives %j", (made, expected) => expect(made).toBe(expected));

test("markup nests without being escaped twice, and what is absent is left out", () => {
  const items = ["<", 0].map((item) => html`<li>${item}</li>`);
  expect(String(html`${items}${false}${null}${undefined}${unsafeHtml("<br>")}`)).toBe(
    "<li>&lt;</li><li>0</li><br>",
  );
});

test.each([
  ["Put quotes", () => html`<a id="x" href=${"y"}>`],
  ["Put quotes", () => html`<a ${html`href=${"y"}`}>`],
  ["backslash", () => html`<script>a = "\\${"b"}"</script>`],
  ["inner page", () => html`<iframe srcdoc="<a href='${"b"}'>">`],
])("a place that cannot be made safe is refused: %s", (words, make) => expect(make).toThrow(words));
