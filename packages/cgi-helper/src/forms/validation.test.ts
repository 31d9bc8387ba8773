import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { callApp } from "../gateway/testing.ts";
import * as h from "../index.ts";

const PNG = "\x89PNG\r\n\x1a\n....";

/** A multipart request. A file is `[filename, bytes]`, and always claims to be a PNG. */
function multipart(fields) {
  const parts = Object.entries(fields).flatMap(([name, values]) =>
    values.map((value) =>
      typeof value === "string"
        ? `name="${name}"\r\n\r\n${Buffer.from(value).toString("latin1")}`
        : `name="${name}"; filename="${value[0]}"\r\nContent-Type: image/png\r\n\r\n${value[1]}`,
    ),
  );
  const body = parts.map((part) => `--b\r\nContent-Disposition: form-data; ${part}\r\n`).join("");
  return {
    body: Buffer.from(`${body}--b--\r\n`, "latin1"),
    headers: { "Content-Type": "multipart/form-data; boundary=b" },
  };
}

/** The values, or else the messages that the form lists. */
async function read(rules, fields) {
  let values;
  const app = h.cgi(async (request) => {
    values = await h.validate(request.fields, rules);
    return h.form(Object.keys(fields).map((name) => h.textField(name)));
  });
  const { status, body, log } = await callApp(app, multipart({ other: ["x"], ...fields }));
  expect(status, log).toBe(values ? 200 : 422);
  return values ?? [...body.matchAll(/<li>(?:<a.*?<\/a>: )?(.*?)<\/li>/g)].map(([, message]) => message);
}

describe("ready rules", () => {
  test.each([
    [h.required("No."), [" a\r\nb "], "a\nb"],
    [h.required("No."), [["a.png", PNG]], "a.png"],
    [h.required("No.", h.wholeNumber()), ["0"], 0],
    [h.optional(h.number()), [" "], undefined],
    [h.optional(h.upload()), [["", ""]], undefined],
    [h.text({ max: 2 }), ["😀😀"], "😀😀"],
    [h.text({ max: 2 }), [], ""],
    [h.password(), [" 123456 "], " 123456 "],
    [h.required("No.", h.password({ min: 2 })), ["a "], "a "],
    [h.email(), [" o'brien+cgi@bücher.example "], "o'brien+cgi@bücher.example"],
    [h.number({ min: -4, max: 0 }), ["−３,5"], -3.5],
    [h.number(), ["1e3"], 1000],
    [h.wholeNumber({ max: 1000 }), ["1\u00a0000"], 1000],
    [h.oneOf([0, 1]), ["0"], 0],
    [h.oneOf(["a", "A"]), ["A"], "A"],
    [h.oneOf(["First"]), [" first"], "First"],
    [h.manyOf(["a", "b"]), ["b", "a", "b"], ["b", "a"]],
    [h.manyOf(["a"]), [], []],
    [h.manyOf(h.number()), ["1", "", "1"], [1, 1]],
    [h.ticked(), [], false],
    [h.ticked("Agree."), ["on"], true],
    [h.upload({ types: ["image/*"] }), [["a.txt", "GIF89a"]], expect.objectContaining({ type: "image/gif" })],
    [
      h.manyOf(h.upload()),
      [
        ["a", PNG],
        ["b", "\0"],
      ],
      [
        expect.objectContaining({ type: "image/png" }),
        expect.objectContaining({ type: "application/octet-stream" }),
      ],
    ],
    [(text, limit = 3) => text.slice(0, limit), ["abcd"], "abc"],
  ])("%#: a good value is accepted", async (rule, sent, value) => {
    expect(await read({ a: rule }, { a: sent })).toEqual({ a: value });
  });

  test.each([
    ["No.", h.required("No."), [["", ""]]],
    ["Please use at most 1 character. This has 2.", h.required("No.", h.text({ max: 1 })), ["ab"]],
    ["Mine.", h.text({ min: 1 }, "Mine."), [" "]],
    ["A password needs at least 8 characters.", h.password(), ["1234567"]],
    ...["a@b", "a b@c.d", "a@b..c", "<a@b.c>", "a@b.c,d@e.f", ""].map((text) => [
      "Bad.",
      h.email("Bad."),
      [text],
    ]),
    ...["", "0x10", "Infinity", "1e999", "12abc", "2²"].map((text) => [
      "Please give a number.",
      h.number(),
      [text],
    ]),
    ["Please write 1234 or 1.234.", h.number(), ["1,234"]],
    ...["0", "7", "1.5"].map((text) => [
      "Please give a whole number, from 1 to 6.",
      h.wholeNumber({ min: 1, max: 6 }),
      [text],
    ]),
    ["Please give a whole number.", h.wholeNumber(), ["9007199254740993"]],
    ["Choose one of a, b.", h.oneOf(["", "a", "b"]), ["constructor"]],
    ["Choose one of a.", h.manyOf(["a"]), ["a", "b"]],
    ["Please choose at least 2.", h.manyOf(["a", "b"], { min: 2 }), ["a", "a"]],
    ["Agree.", h.ticked("Agree."), []],
    ["Please choose a file.", h.upload(), ["a.png"]],
    ["a is empty.", h.upload(), [["a", ""]]],
    ["A file may have 11 bytes, and a has 12.", h.upload({ maxBytes: 11 }), [["a", PNG]]],
    [
      "a.png is not a PNG or PDF file.",
      h.upload({ types: ["image/png", "application/pdf"] }),
      [["a.png", "<svg/>"]],
    ],
  ])("%#: %s", async (message, rule, sent) => {
    expect(await read({ a: rule }, { a: sent })).toEqual([message]);
  });

  test("a ready rule can be called from one's own", () => {
    expect([h.required("No.")("a"), h.required("No.")("").message]).toEqual(["a", "No."]);
  });
});

test("a problem found after an await is shown beside its field", async () => {
  const app = h.cgi(async () => (await null, h.reject("user", "Taken."), h.form(h.textField("user"))));
  expect(await callApp(app, { form: { user: "ada" } })).toMatchObject({
    status: 422,
    body: expect.stringMatching(/id="field-user-problem">Taken\..*value="ada"/s),
  });
});

describe.each([
  [
    "zod",
    z.strictObject,
    z.string().min(2, "Short.").regex(/^a/, "No a."),
    z.array(z.string()).max(2, "Many."),
  ],
  [
    "valibot",
    v.strictObject,
    v.pipe(v.string(), v.minLength(2, "Short."), v.regex(/^a/, "No a.")),
    v.pipe(v.array(v.string()), v.maxLength(2, "Many.")),
  ],
])("a schema of %s", (_, object, name, tags) => {
  const whole = object({ name, tags, other: tags });

  test.each([[[]], [["x"]], [["x", "y"]]])("gets the list %j as a list", async (list) => {
    const fields = { name: ["ab "], tags: list, ".cgifields": ["tags"] };
    expect(await read(whole, fields)).toEqual({ name: "ab ", tags: list, other: ["x"] });
    expect(await read({ name, tags }, fields)).toEqual({ name: "ab ", tags: list });
  });

  test("gives each field its first message", async () => {
    for (const rules of [whole, { name, tags }])
      expect(await read(rules, { name: ["x"], tags: ["1", "2", "3"] })).toEqual(["Short.", "Many."]);
  });
});

test("an async schema is awaited, its issues need no field, and a forgotten await is explained", async () => {
  const schema = z.object({ a: z.string() }).refine(async ({ a }) => a === "free", "Taken.");
  expect(await read(schema, { a: ["free"] })).toEqual({ a: "free" });
  expect(await read(schema, { a: ["ada"] })).toEqual(["Taken."]);
  const { log } = await callApp(
    h.cgi(({ fields }) => h.validate(fields, schema).a),
    { query: "a=free" },
  );
  expect(log).toContain("Put await before validate");
});

test.each([
  ["Call a ready one", ({ fields }) => h.validate(fields, { a: h.required })],
  ["Call a ready one", ({ fields }) => h.validate(fields, { a: "required" })],
  ["Call a ready one", ({ fields }) => h.validate(fields, { a: h.email })],
  ["number()", ({ fields }) => h.validate(fields, { a: h.number })],
  ["{ min: 1, max: 9 }", () => h.text(100)],
  ["{ min: 1, max: 9 }", () => h.text({ maxlength: 100 })],
  ["message first", () => h.required(h.email())],
  ["as a list", () => h.oneOf("a", "b")],
  ["{ maxBytes, types }", () => h.upload({ maxSize: 1 })],
  ["cannot be told to be image/svg+xml", () => h.upload({ types: ["image/svg+xml"] })],
  ["Name the field first", () => h.reject("Taken.")],
])("a slip is explained: %s", async (explanation, handler) => {
  expect(await callApp(h.cgi(handler))).toMatchObject({
    status: 500,
    log: expect.stringContaining(explanation),
  });
});
