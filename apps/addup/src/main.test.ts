import { callApp } from "cgi-helper/testing";
import { expect, test } from "vitest";
import addup from "./main.ts";

test("the reply gives the sum, the time and a link back", async () => {
  const { body } = await callApp(addup, { form: { FirstNumber: "-5", SecondNumber: "5" } });
  expect(body).toMatch(/-5 plus 5 is 0<.*made on \w{3} \w{3} [ \d]\d .*href="\/cgi-bin\/test.cgi"/s);
});

test("what was typed under the old field names is kept", async () => {
  const { status, body } = await callApp(addup, { query: { field1: "1,234", field2: "22" } });
  expect(status).toBe(422);
  expect(body).toMatch(/ambiguous.*value="1,234".*value="22"/s);
});
