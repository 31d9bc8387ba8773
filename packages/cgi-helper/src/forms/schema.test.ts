import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { callApp } from "../gateway/testing.ts";
import { cgi, json, manyOf, optional, required, validate } from "../index.ts";

const send = (rule, a) =>
  callApp(
    cgi(({ fields }) => json(validate(fields, { a: rule }))),
    { form: { a } },
  );

test.each([
  [optional(z.email()), "", 200, {}],
  [optional(z.email()), "a@b.org", 200, { a: "a@b.org" }],
  [optional(v.pipe(v.string(), v.email())), "a", 422, null],
  [required("No.", z.coerce.number()), "3", 200, { a: 3 }],
  [required("No.", z.string()), "", 422, null],
  [manyOf(z.coerce.number()), ["1", "2"], 200, { a: [1, 2] }],
  [optional(manyOf(z.email())), ["a@b.org", "c"], 422, null],
])("a schema stands inside a rule, case %#", async (rule, sent, status, value) => {
  const response = await send(rule, sent);
  expect([response.status, JSON.parse(response.body)]).toEqual([status, value]);
});

test.each([optional, manyOf])("an async schema inside a rule is explained, case %#", async (wrap) => {
  const { log } = await send(wrap(z.string().refine(async () => false)), "x");
  expect(log).toContain("The rule for a cannot be async");
});
