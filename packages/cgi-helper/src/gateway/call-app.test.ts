import { expect, test } from "vitest";
import { cgi, json } from "../index.ts";
import { callApp } from "./testing.ts";

const echo = cgi(({ fields, uploads }) =>
  json([
    ...fields,
    ...uploads.map(({ name, filename, content }) => [name, filename, content.toString("hex")]),
  ]),
);
const file = new File([Buffer.from([0, 255, 13, 10])], "é.bin");
const data = new FormData();
data.append("a", "Zoë");
data.append("f", file);

test.each([
  { form: { a: "Zoë", f: file } },
  { form: { a: ["Zoë"], f: [file] } },
  { form: data },
  { body: data },
])("a file is uploaded byte for byte, case %#", async (request) => {
  expect(JSON.parse((await callApp(echo, request)).body)).toEqual([
    ["a", "Zoë"],
    ["f", "é.bin", "00ff0d0a"],
  ]);
});

test.each(["query", "form", "body"])("URLSearchParams may be the %s", async (part) => {
  expect((await callApp(echo, { [part]: new URLSearchParams("a=1") })).body).toBe('[["a","1"]]\n');
});

test("what cannot be sent is named", async () => {
  await expect(callApp(echo, { query: { f: file } })).rejects.toThrow("Cannot send f");
  await expect(callApp(echo, { form: { f: Buffer.from("a") } })).rejects.toThrow("new File(");
});
