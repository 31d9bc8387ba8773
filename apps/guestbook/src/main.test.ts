import { callApp } from "cgi-helper/testing";
import { expect, test } from "vitest";
import guestbook from "./main.ts";

test.each([
  ["2,000 emoji", "😀".repeat(2000), 303],
  ["line breaks, which count once each", `${"x\r\n".repeat(999)}xx`, 303],
  ["2,001 letters", "x".repeat(2001), 422],
  ["only spaces", " \r\n ", 422],
])("a message of %s", async (_, message, status) => {
  expect((await callApp(guestbook, { form: { message } })).status).toBe(status);
});

test("a GET with a message stores nothing", async () => {
  expect(await callApp(guestbook, { query: { message: "Hi" } })).toMatchObject({
    status: 200,
    body: expect.stringContaining("no messages yet"),
  });
});
