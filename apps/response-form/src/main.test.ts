import { callApp } from "cgi-helper/testing";
import { expect, test } from "vitest";
import survey from "./main.ts";

test("the virtual form names each critical field that is wrong", async () => {
  const { status, body } = await callApp(survey, { form: { name: "", email: "ada@" } });
  expect(status).toBe(422);
  expect(body).toMatch(/role="alert".*your name.*email address should look like.*<\/ul>/s);
});

test("the reply repeats all values, and says what was left out", async () => {
  const { body } = await callApp(survey, {
    query: { name: "Ada", email: " ada@example.org ", computer: ["Macintosh", "UNIX system"], opinion: " " },
  });
  expect(body).toMatch(
    /student<\/th><td class="typed">no<.*>Macintosh, UNIX system<.*opinion<\/th><td class="typed">\(no response\)/s,
  );
});

test.each([
  ["year", "Ninth", 422],
  ["year", ["First", "Ninth"], 422],
  ["pace", "Glacial", 422],
  ["topics", ["Forms", "Cooking"], 422],
  ["computer", "Amiga", 200],
])("%s=%s gives %i", async (name, value, status) => {
  const form = { name: "Ada", email: "ada@example.org", [name]: value };
  expect((await callApp(survey, { form })).status).toBe(status);
});
