import { describe, expect, test } from "vitest";
import { callApp } from "../gateway/testing.ts";
import * as helper from "../index.ts";

const { cgi, html, page, print, flush, grab, warn, errorStop } = helper;
const call = (handler, options?, request?) => callApp(cgi(handler, options), request);
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

describe("output", () => {
  test("a header can be set after printing, but not after a flush", async () => {
    const late = await call((_, headers) => void (print(html`<p>`, "<"), headers.set("X-Late", 1)));
    expect([late.headers.get("X-Late"), late.body]).toEqual(["1", "<p>&lt;"]);
    const tooLate = await call(
      (_, headers) => void (helper.autoflush(), print("x"), headers.set("X-Late", 1)),
    );
    expect(tooLate.log).toContain("Cannot set X-Late: the headers have been sent");
  });

  test("stray text goes inside a page, and to the log instead of into JSON or bytes", async () => {
    expect((await call(() => (print("<b>"), page("T")))).body).toMatch(
      /^<!DOCTYPE html>.*<main>\n<pre>&lt;b&gt;<\/pre>/s,
    );
    expect(await call(() => (print("x"), helper.json(1)))).toMatchObject({ body: "1\n", log: "x\n" });
    expect(await call(() => (print("x"), Buffer.from("y")))).toMatchObject({ body: "y", log: "x\n" });
  });

  test("notes and stray text find their places in a page from elsewhere, and not in a comment or a script", async () => {
    const own = helper.unsafeHtml("<!doctype html><!-- <main> --><body><script>'</body>'</script>a</body>");
    expect((await call(() => (print("x"), warn("w"), own), { warnings: "text" })).body).toBe(
      "<!doctype html><!-- <main> --><body><pre>x</pre>\n<script>'</body>'</script>aWarning: w\n</body>",
    );
  });

  test.each([false, true])(
    "what is printed into a script is escaped for it, with autoflush %s",
    async (on) => {
      const pieces = [html`<script>a = `, "ran()", html`</script>`, "<"];
      const { body } = await call(() => (helper.autoflush(on), pieces.forEach((piece) => print(piece))));
      expect(body).toBe('<script>a = "ran()"</script>&lt;');
    },
  );

  test.each([
    ["style.css", '</style>\n<link rel="stylesheet" href="style.css">'],
    ["https://example.org/css?family=a;b", 'href="https://example.org/css?family=a;b">'],
    ["@import url(a.css);", "@import url(a.css);</style>"],
    ["a.css { top: 0 }", "a.css { top: 0 }</style>"],
  ])("css: %s, in a page and in debug mode", async (css, wanted) => {
    expect((await call(() => page({ css }))).body).toContain(wanted);
    expect((await call(() => JSON.parse("{"), { debug: helper.debugMode({ css }) })).body).toContain(wanted);
  });

  test("HEAD has the headers of GET, and no body", async () => {
    const [get, head] = await Promise.all(
      ["GET", "HEAD"].map((method) => call(() => page("T"), {}, { method })),
    );
    expect([String(head.headers), head.body]).toEqual([String(get.headers), ""]);
  });

  test("grab nests, and works across await and side by side", async () => {
    const slowly = (text) => grab(async () => (print(text), await pause(), print(text)));
    const { body } = await call(async () => {
      const outer = await grab(async () =>
        print("(", ...(await Promise.all([slowly("a"), slowly("<")])), html`<br>`),
      );
      return html`[${outer}]`;
    });
    expect(body).toBe("[(aa&lt;&lt;<br>]");
  });

  test("a handler that returns something else is told so", async () => {
    expect(await call(() => ({}))).toMatchObject({
      status: 500,
      log: expect.stringContaining("returned a value of type object"),
    });
  });

  test("a handler that waits too long is given up on", async () => {
    const { status, log } = await call(() => new Promise(() => {}), { limits: { handlerSeconds: 0.01 } });
    expect([status, log]).toEqual([500, expect.stringContaining("without answering")]);
  });
});

describe("warnings", () => {
  test.each([
    [undefined, /<\/h1>\n\n<\/main>/],
    ["foot", /<pre class="problems">Warning: a--&gt;\n<\/pre>\n<\/main>/],
    ["comment", /<!-- Warning: a- -&gt;\n-->\n<\/main>/],
    ["text", /\nWarning: a--&gt;\n<\/main>/],
  ])("%s", async (warnings, shown) => {
    const { body, log } = await call(() => (warn("a-->"), page("T")), { warnings });
    expect(body).toMatch(shown);
    expect(log).toMatch(/ERR: a-->\n$/);
  });

  test("a block's warnings can be collected", async () => {
    const handler = async () =>
      helper.json(await helper.grabWarnings(async () => (await pause(), warn("w"))));
    expect(await call(handler)).toMatchObject({ body: '["w"]\n', log: "" });
  });
});

describe("errors", () => {
  test("an error stop drops what was buffered, headers too", async () => {
    const { status, body, headers } = await call(
      (_, own) => (own.set("X", 1), print("draft"), errorStop(403, "<No>")),
    );
    expect([status, headers.has("X"), body.includes("draft"), body.includes("&lt;No&gt;")]).toEqual([
      403,
      false,
      false,
      true,
    ]);
  });

  test.each([999, 42, 499, NaN])("the unknown status %s becomes 500", async (status) => {
    expect((await call(() => errorStop(status, "x"))).status).toBe(500);
  });

  test("after a flush, an error stop closes the page", async () => {
    const { body } = await call(
      () => (print(helper.startPage("T"), html`<ul><li>1</li>`), flush(), errorStop(403, "No")),
    );
    expect(body).toMatch(/<li>1<\/li>\s*<\/ul>.*No.*<\/main>\n<\/body>\n<\/html>$/s);
  });

  test("a message or a function replaces the text of a crash, and one that fails does no harm", async () => {
    const crash = () => JSON.parse("{");
    expect((await call(crash, { crashMessage: "Tell <us>" })).body).toContain("Tell &lt;us&gt;");
    expect((await call(crash, { crashMessage: (error, id) => `${error.name} ${id}` })).body).toMatch(
      /SyntaxError [\da-f]{8}/,
    );
    expect(await call(crash, { crashMessage: crash })).toMatchObject({
      status: 500,
      body: expect.stringContaining("not your fault"),
    });
  });

  test("other methods get 405 with Allow", async () => {
    const { status, headers } = await call(() => "x", { methods: ["get", "PUT"] }, { method: "POST" });
    expect([status, headers.get("Allow")]).toEqual([405, "GET, HEAD, PUT"]);
  });
});
