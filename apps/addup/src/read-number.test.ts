import fc from "fast-check";
import { expect, test } from "vitest";
import { readNumber } from "./read-number.ts";

const read = (text) => readNumber(text).message ?? readNumber(text).toFixed();

test.each([
  ["+5", "5"],
  ["-0", "0"],
  ["5.", "5"],
  [",5", "0.5"],
  ["1E-3", "0.001"],
  ["− 7", "-7"],
  ["－１２．５", "-12.5"],
  ["1.234", "1.234"],
  ["0,123", "0.123"],
  ["1,234,567", "1234567"],
  ["1.234.567,8", "1234567.8"],
  ["1\u202f234,567", "1234.567"],
  ["1’234.5", "1234.5"],
  ["1e999", "1".padEnd(1000, "0")],
])("%s", (text, number) => {
  expect(read(text)).toBe(number);
});

test.each([
  ["-1,234", /ambiguous/],
  ...["0x10", "Infinity", "12abc", "2²", "1 2", "1,23,4", "1.234.5", ".", "e5", "--1"].map((text) => [
    text,
    /not a number/,
  ]),
  ...["1e1000", "1e-1001", `1e${"9".repeat(400)}`, "1".repeat(1001)].map((text) => [text, /too long/]),
])("refusal %#", (text, why) => {
  expect(read(text)).toMatch(why);
});

test("any text gives a message, or a number that reads back the same", () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0019.,' e+-", "000") }), (text) => {
      const result = readNumber(text);
      expect(result.message ?? read(result.toFixed())).toBe(result.message ? read(text) : result.toFixed());
    }),
    { seed: 1, numRuns: 3000 },
  ));
