import { expect, test } from "vitest";
import { decimal, email, number, wholeNumber } from "../index.ts";

const read = (rule, typed) => (rule(typed).message ? "refused" : rule(typed));

test.each([
  ["1,000.50", "1000.50", 1000.5, "refused"],
  ["1.000,50", "1000.50", 1000.5, "refused"],
  ["1 000", "1000", 1000, 1000],
  ["1’000’000", "1000000", 1e6, 1e6],
  ["1.000.000", "1000000", 1e6, 1e6],
  ["1.000", "1.000", 1, 1],
  ["1.500", "1.500", 1.5, "refused"],
  ["1,000", "refused", "refused", 1000],
  ["\u200e− 7", "-7", -7, -7],
  ["1.00000000000000000001", "1.00000000000000000001", 1, "refused"],
  ["1,23,4", "refused", "refused", "refused"],
  ["", "refused", "refused", "refused"],
])("%j is the decimal %s, the number %s and the whole number %s", (typed, ...wanted) => {
  expect([decimal(), number(), wholeNumber()].map((rule) => read(rule, typed))).toEqual(wanted);
});

test.each(["ada@example.org\u200b", "\u202aada@example.org\u202c", "\u2060 ada@exam\u00adple.org"])(
  "the pasted address %j loses what cannot be seen",
  (typed) => expect(email()(typed)).toBe("ada@example.org"),
);
