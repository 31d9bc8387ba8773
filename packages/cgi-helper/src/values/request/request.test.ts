import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ErrorStop } from "../error-stop.ts";
import { parseRequest } from "./parse-request.ts";
import { encodeFields } from "./urlencoded.ts";

const seeded = { seed: 3875, numRuns: 300 };
const text = fc.string({ unit: "binary" });
const get = async (QUERY_STRING, options?) => parseRequest({ QUERY_STRING }, Buffer.alloc(0), options);
const withVariables = (variables) => parseRequest(variables, Buffer.alloc(0));
const post = async (body, CONTENT_TYPE?, options?) =>
  parseRequest({ REQUEST_METHOD: "POST", CONTENT_TYPE }, Buffer.from(body, "latin1"), options);
const utf8 = (value) => Buffer.from(value).toString("latin1");
const part = (disposition, content = "", more = "") =>
  `--b\r\nContent-Disposition: form-data; ${disposition}\r\n${more}\r\n${content}\r\n`;
const multipart = (parts, options?) =>
  post(`${parts.join("")}--b--\r\n`, "multipart/form-data; boundary=b", options);

describe("urlencoded fields", () => {
  test.each([
    ["q=%", "q", "%"],
    ["q=100%25+sure", "q", "100% sure"],
    ["a=b=c", "a", "b=c"],
    ["A=B%3bC", "A", "B;C"],
    ["a=1;b=2", "a", "1;b=2"],
    ["name=Ren%E9e", "name", "Renée"],
    ["price=%805", "price", "€5"],
    ["%E9=%92", "é", "’"],
    ["&&flag&", "flag", ""],
    ["__proto__=x", "__proto__", "x"],
  ])("%s", async (query, name, value) => {
    expect([...(await get(query)).fields]).toEqual([[name, value]]);
    expect([...(await post(query)).fields]).toEqual([[name, value]]);
  });

  test("the query comes before the body, and a repeated name loses nothing", () => {
    const request = parseRequest({ QUERY_STRING: "b=1&a=2" }, Buffer.from("b=3&go.x=4&go.y=5"));
    expect(request.fields.getAll("b")).toEqual(["1", "3"]);
    expect(request.fields.names()).toEqual(["b", "a", "go.x", "go.y"]);
    expect([request.query.get("b"), request.form.get("b")]).toEqual(["1", "3"]);
    expect([request.fields.has("a"), request.fields.has("toString")]).toEqual([true, false]);
    expect([request.fields.point("go"), request.fields.point("a")]).toEqual([{ x: 4, y: 5 }, undefined]);
  });

  test("one charset serves the whole form, and a declared one comes before windows-1252", async () => {
    expect((await get("a=%C3%A9&b=%E9")).fields.get("a")).toBe("Ã©");
    expect((await get("_charset_=koi8-r&a=%C4%C1")).fields.get("a")).toBe("да");
    expect(
      (await post("a=%B1", "Application/X-WWW-Form-URLEncoded; Charset=ISO-8859-2")).fields.get("a"),
    ).toBe("ą");
    expect((await get("_charset_=nonsense&a=%80")).fields.get("a")).toBe("€");
  });

  test("options", async () => {
    expect((await get("a=%E9", { utf8Only: true })).fields.get("a")).toBe("\ufffd");
    expect((await get("a=1;b=2", { semicolons: true })).fields.names()).toEqual(["a", "b"]);
    expect((await get("x=1&constructor=2", { aliases: { x: "y" } })).fields.names()).toEqual([
      "y",
      "constructor",
    ]);
    expect((await get("a_1=*%2F.+-&b", { strictQuery: true })).fields.get("a_1")).toBe("*/. -");
    await expect(get("a=;ls", { strictQuery: true })).rejects.toMatchObject({ status: 403 });
  });

  test("encoding then decoding is the identity", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(text, text)), async (pairs) => {
        expect([...(await get(encodeFields(pairs))).fields]).toEqual(pairs);
      }),
      seeded,
    ));

  test("with utf8Only, decoding agrees with URLSearchParams", () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(..."%%%&=+aC3A9EF0B; ") }), async (query) => {
        expect([...(await get(query, { utf8Only: true })).fields]).toEqual([...new URLSearchParams(query)]);
      }),
      seeded,
    ));
});

describe("multipart", () => {
  test("a quoted boundary, an unquoted name, and odd file names", async () => {
    const body = [
      part("name=code", "1"),
      part('name="f"; filename="a;b.txt"', "abc", "Content-Type: text/plain\r\n"),
      part(`name="f"; filename="${utf8("naïve à")} %22x%22.txt"`),
      part('filename="C:\\dir\\"; name="g"', "x"),
      part(`name="h"; filename*=UTF-8''%E2%82%AC.txt`, "x"),
      part('name="empty"; filename=""', "", "Content-Type: application/octet-stream\r\n"),
    ];
    const request = await post(`${body.join("")}--b--`, 'Multipart/Form-Data; Boundary="b"');
    expect([...request.fields]).toEqual([["code", "1"]]);
    expect(request.uploads.map(({ name, filename, size }) => [name, filename, size])).toEqual([
      ["f", "a;b.txt", 3],
      ["f", 'naïve à "x".txt', 0],
      ["g", "C:\\dir\\", 1],
      ["h", "€.txt", 1],
    ]);
  });

  test("a windows-1252 page's values and file names", async () => {
    const request = await multipart([
      part('name="a"', "Zo\xeb \x805"),
      part('name="f"; filename="caf\xe9.txt"', "\xe9"),
    ]);
    expect([request.fields.get("a"), request.uploads[0].filename]).toEqual(["Zoë €5", "café.txt"]);
  });

  const labelled = (name, content, charset) =>
    part(`name="${name}"`, content, `Content-Type: text/plain; charset=${charset}\r\n`);

  test("each part is read by its own charset, and the others by the form's", async () => {
    const parts = [
      labelled("latin", "Zo\xeb", "ISO-8859-1"),
      labelled("utf8", utf8("Zoë"), '"UTF-8"'),
      labelled("wide", "Z\0o\0\xeb\0", "utf-16le"),
      labelled("\xc4\xc1", "\xce\xc5\xd4", "koi8-r"),
      labelled("seven bits", '\x1b$B$"\x1b(B', "iso-2022-jp"),
      labelled("looks like UTF-8", "\xc3\xab", "latin1"),
      labelled("false", utf8("Zoë"), "US-ASCII"),
      labelled("unknown", utf8("Zoë"), "nonsense"),
      part("name=none", utf8("Zoë")),
    ];
    expect(Object.fromEntries((await multipart(parts)).fields)).toEqual({
      ...Object.fromEntries(
        ["latin", "utf8", "wide", "false", "unknown", "none"].map((name) => [name, "Zoë"]),
      ),
      да: "нет",
      "seven bits": "あ",
      "looks like UTF-8": "Ã«",
    });
    expect((await multipart(parts, { utf8Only: true })).fields.get("latin")).toBe("Zo\ufffd");
    const declared = [
      labelled("a", utf8("ë"), "utf-8"),
      part("name=b", "\xb1"),
      part("name=_charset_", "latin2"),
    ];
    expect([...(await multipart(declared)).fields].slice(0, 2).flat()).toEqual(["a", "ë", "b", "ą"]);
  });

  test.each([
    'name="f";\r\n filename="é 1.txt"',
    '\r\n\tname="f"\r\n\t; filename="é\r\n 1.txt"',
    "name=f; filename=e.txt; filename*=iso-8859-1'fr'%E9%201.txt",
    "name*=utf-8''f;\r\n filename*0*=utf-8''%C3;\r\n filename*1*=%A9;\r\n filename*2=\" 1.txt\"",
  ])("a file's name in a folded or encoded header: %j", async (disposition) => {
    const { uploads } = await multipart([part(utf8(disposition), "x", "content-type:\r\n text/csv\r\n")]);
    expect(uploads).toMatchObject([{ name: "f", filename: "é 1.txt", type: "text/csv" }]);
  });

  test.each([
    ["base64", "Wm/DqyA9\r\nIDE=\r\n"],
    ["Quoted-Printable", "Zo=C3=\r\n=ab =3D= \r\n 1="],
    ["quoted-printable", "Zo=C3=AB = 1"],
    ["8bit", utf8("Zoë = 1")],
  ])("a field and a file in %s", async (encoding, content) => {
    const header = `Content-Transfer-Encoding: ${encoding}\r\n`;
    const request = await multipart([
      part("name=a", content, header),
      part("name=f; filename=f", content, header),
    ]);
    expect(request.fields.get("a")).toBe("Zoë = 1");
    expect(request.uploads).toMatchObject([{ content: Buffer.from("Zoë = 1"), size: 8 }]);
  });

  test("a preamble, padding, an epilogue, a part without content, and files nested in one part", async () => {
    const file = (name) => `--in\r\nContent-Disposition: file; filename=${name}\r\n\r\n${name}\r\n`;
    const nested = part(
      "name=f",
      `${file(1)}${file(2)}--in--`,
      "Content-Type: multipart/mixed; boundary=in\r\n",
    );
    const body = `Hello\r\n--b \t\r\nContent-Disposition: form-data; name=a\r\n\r\n${nested}--b--\r\nBye`;
    const { fields, uploads } = await post(body, "multipart/form-data; boundary=b");
    expect([...fields]).toEqual([["a", ""]]);
    expect(uploads.map(({ name, filename, content }) => name + filename + content)).toEqual(["f11", "f22"]);
  });

  test("what Node's own FormData sends arrives whole", () =>
    fc.assert(
      fc.asyncProperty(
        fc.string({ unit: fc.constantFrom(...'a"; =é€-', "\r\n"), minLength: 1 }),
        async (odd) => {
          const form = new FormData();
          form.append(odd, odd);
          form.append("f", new Blob([odd]), odd);
          const sent = new Response(form);
          const { fields, uploads } = await post(
            await sent.arrayBuffer().then(Buffer.from),
            sent.headers.get("content-type"),
          );
          expect([...fields, [uploads[0].filename, String(uploads[0].content)]]).toEqual([
            [odd, odd],
            [odd, odd],
          ]);
        },
      ),
      { ...seeded, numRuns: 100 },
    ));

  test("uploads arrive byte for byte", () =>
    fc.assert(
      fc.asyncProperty(fc.uint8Array({ maxLength: 500, size: "max" }), async (bytes) => {
        const { uploads } = await multipart([
          part('name="f"; filename="f"', Buffer.from(bytes).toString("latin1")),
        ]);
        expect(uploads[0].content).toEqual(Buffer.from(bytes));
      }),
      seeded,
    ));

  test.each([
    ["--b\nContent-Disposition: form-data; name=a\n\n1\n--b--\n", "boundary=b", /LF alone/],
    [part("name=a", "1"), "boundary=b", /not finished/],
    [`${part("x=y")}--b--`, "boundary=b", /no name/],
    ["x", "", /no boundary/],
    [`${part("name=a")}--b--`, "boundary=c", /no line of it is the boundary/],
    [`${part("name=a", "1\r\n--bb")}--b--`, "boundary=b", /text after it/],
    ["--b\r\nContent-Disposition: form-data; name=a\r\n--b--", "boundary=b", /no blank line/],
    [`${part(`name=${"a".repeat(9000)}`)}--b--`, "boundary=b", /bytes of headers/],
    [`${part("name=a", "a*b=", "Content-Transfer-Encoding: base64\r\n")}--b--`, "boundary=b", /base64/],
    [`${part("name=a", "", "Content-Transfer-Encoding: x-uuencode\r\n")}--b--`, "boundary=b", /x-uuencode/],
  ])("a malformed body gets a 400 that says why: %#", async (body, parameter, why) => {
    await expect(post(body, `multipart/form-data; ${parameter}`)).rejects.toMatchObject({
      status: 400,
      message: expect.stringMatching(why),
    });
  });
});

test("any body gives a request or a named refusal", () => {
  const pieces = [
    "--b",
    "--",
    "\r\n",
    "\n",
    "Content-Disposition: form-data",
    "; name=",
    "; filename=",
    '"',
    "\\",
    "%",
    "\xff",
    "a",
    "&",
    part("name=a"),
  ];
  const types = fc.oneof(
    fc.constantFrom("multipart/form-data; boundary=b", "application/x-www-form-urlencoded"),
    text,
  );
  return fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }),
      types,
      text,
      async (body, type, query) => {
        const parse = async () =>
          parseRequest({ CONTENT_TYPE: type, QUERY_STRING: query }, Buffer.from(body, "latin1"));
        const outcome = await parse().then(
          (request) => request.method,
          (error) => error instanceof ErrorStop && error.status,
        );
        expect(["GET", 400]).toContain(outcome);
      },
    ),
    { ...seeded, numRuns: 2000 },
  );
});

test("each limit takes its own number, and refuses one more with 413", async () => {
  const limits = { fields: 2, uploads: 1, textBytes: 8 };
  const [field, file] = [part("name=a", "1"), part("name=f; filename=f", "long enough to pass textBytes")];
  expect((await multipart([field, field, file], { limits })).uploads).toHaveLength(1);
  expect((await get("a=1&b=23", { limits })).fields.names()).toHaveLength(2);
  for (const attempt of [
    () => get("a&b&c", { limits }),
    () => get("a=1234567", { limits }),
    () => multipart([field, field, field], { limits }),
    () => multipart([file, file], { limits }),
    () => multipart([part("name=a", "12345678")], { limits }),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ status: 413 });
  }
});

test("a body that is no form can be read as JSON or text, and its fields get 415", async () => {
  const request = await post(utf8('\ufeff{"a":"é"}'), "application/json");
  expect(request.json()).toEqual({ a: "é" });
  expect(() => request.fields).toThrow(expect.objectContaining({ status: 415 }));
  const text = await post("\x80", "text/plain");
  expect(text.text()).toBe("€");
  expect(() => text.json()).toThrow(expect.objectContaining({ status: 400 }));
});

test("what the variables say", () => {
  const request = withVariables({
    HTTPS: "on",
    HTTP_HOST: "example.org:8443",
    SCRIPT_NAME: "/~zoë/a b?.cgi",
    PATH_INFO: "/x",
    HTTP_USER_AGENT: "Mosaic",
    HTTP_AUTHORIZATION: `basic ${Buffer.from("zoë:a:b").toString("base64")}`,
  });
  expect(request.scriptUrl).toBe("https://example.org:8443/~zo%C3%AB/a%20b%3F.cgi");
  expect([request.pathInfo, request.header("user-agent")]).toEqual(["/x", "Mosaic"]);
  expect(request.credentials).toEqual({ user: "zoë", password: "a:b" });
  expect(request.link({ a: "&", b: "", c: 0 })).toMatch(/\.cgi\?a=%26&c=0$/);

  const odd = withVariables({
    HTTP_HOST: "a/b@c",
    SERVER_NAME: "host",
    SERVER_PORT: "81",
    SCRIPT_NAME: "//x",
  });
  expect([odd.scriptUrl, odd.credentials]).toEqual(["http://host:81/x", undefined]);
});

test.each([
  ["application/json", true],
  ["application/json, text/plain, */*", true],
  ["text/html, application/json;q=0.9", false],
  ["application/json;q=0", false],
  ["*/*", false],
  ["application/json;q=0.1, */*", false],
  ["application/json;q=0.5, text/*", false],
  ["application/json, text/html", false],
  ["application/json;q=0, */*;q=0", false],
  ["text/html;q=0.1, */*", true],
  ["text/*;q=0.9, text/html;q=0.2, Application/JSON ; Q=0.5", true],
  ["application/*", true],
  ['application/json;profile="a,text/html,b"', true],
])("Accept: %s", (HTTP_ACCEPT, wanted) => {
  expect(withVariables({ HTTP_ACCEPT }).wantsJson).toBe(wanted);
});
