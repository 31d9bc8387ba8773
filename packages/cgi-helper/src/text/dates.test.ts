import fc from "fast-check";
import { expect, test } from "vitest";
import { httpDate, timestamp } from "./dates.ts";

test("an HTTP date is what toUTCString gives", () => {
  const dates = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => httpDate(date) === date.toUTCString()),
    { seed: 1996 },
  );
});

test("an invalid date is refused", () => {
  expect(() => httpDate(new Date("soon"))).toThrow(/invalid Date/);
});

test("a timestamp pads its day with a space", () => {
  expect(timestamp(new Date("1996-03-05T02:07:06Z"))).toBe("Tue Mar  5 02:07:06 GMT 1996");
});
