import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getCookies } from "cgi-helper";
import { callApp } from "cgi-helper/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import todo from "./main.ts";

const dataFolder = mkdtempSync(join(tmpdir(), "todo-"));
const password = "open sesame ";
let headers;

const send = (request) => callApp(todo, { dataFolder, headers, ...request });

beforeAll(async () => {
  const response = await send({ form: { action: "signup", user: "Zoë Strauß", password } });
  headers = { Cookie: `todo-session=${getCookies(response.headers).get("todo-session")}` };
});
afterAll(() => rmSync(dataFolder, { recursive: true }));

test.each([
  ["login", " ZOE\u0308 STRAUSS ", password, 303],
  ["login", "Zoë Strauß", password.trim(), 422],
  ["signup", "zoë strauss", "another word", 422],
])("%s as %j with %j gets %i", async (action, user, password, status) => {
  expect((await send({ form: { action, user, password }, headers: {} })).status).toBe(status);
});

test("of two who sign up at once, one gets the name", async () => {
  const form = { action: "signup", user: "Twin", password };
  const answers = await Promise.all([send({ form, headers: {} }), send({ form, headers: {} })]);
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 422]);
});

test("a GET changes nothing, and neither does a POST with no session or no action", async () => {
  const fields = { action: "add", text: "Smuggled" };
  expect((await send({ query: fields })).status).toBe(200);
  expect((await send({ form: fields, headers: {} })).status).toBe(403);
  expect((await send({ form: { text: "Smuggled" } })).status).toBe(422);
  expect((await send()).body).not.toContain("Smuggled");
});

test("the message after a change is shown once", async () => {
  await send({ form: { action: "add", text: "Milk" } });
  expect((await send()).body).toContain("Added.");
  expect((await send()).body).not.toContain("Added.");
});
