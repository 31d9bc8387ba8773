import { askFor, checkRange, isWithin, type Range } from "./range.ts";
import { problem, withoutInvisibles, type Rule } from "./rule.ts";

/**
 * A rule for a number as people type it: `3.5`, `3,5`, `1,000.50`, `1 000` or `1e3`. A single point marks decimals,
 * so `1.000` is 1. `1,234` is refused, since its comma could mark thousands or decimals.
 *
 * @example
 * validate(request.fields, { price: number({ min: 0 }) });
 */
export function number(range: Range = {}, message?: string): Rule<number> {
  checkRange("number", range);
  return (typed) => {
    const { digits, readings } = readNumber(typed);
    const value = Number(digits);
    if (Number.isFinite(value) && isWithin(range, value)) return value;
    return problem(
      message ?? (readings ? `Please write ${readings.join(" or ")}.` : askFor("a number", range)),
    );
  };
}

/**
 * A rule for a number with no fraction. It reads as `number` does, except that `1,234` can only mean 1234 here.
 *
 * @example
 * validate(request.fields, { seats: wholeNumber({ min: 1, max: 6 }) });
 */
export function wholeNumber(range: Range = {}, message?: string): Rule<number> {
  checkRange("wholeNumber", range);
  return (typed) => {
    // Where no fraction is wanted, the comma of 1,234 marks thousands.
    const { readings, digits = readings?.[0] ?? "NaN" } = readNumber(typed);
    const value = Number(digits);
    const hasFraction = /\.0*[1-9]\d*$/.test(digits);
    if (Number.isSafeInteger(value) && !hasFraction && isWithin(range, value)) return value;
    return problem(message ?? askFor("a whole number", range));
  };
}

/**
 * A rule that reads as `number` does, but gives the digits as text, so that none is rounded away. It is for a
 * library that computes exactly, such as big.js. An exponent stays as it is, however large: "1e3" gives "1e3".
 *
 * @example
 * validate(request.fields, { price: decimal() }); // "1.000,50" gives "1000.50"
 */
export function decimal(message?: string): Rule<string> {
  return (typed) => {
    const { digits, readings } = readNumber(typed);
    const complaint = readings
      ? `${typed} is ambiguous: a comma can mark thousands or decimals. Please write ${readings.join(" or ")}.`
      : "That is not a number. Try something like 54, -3.5 or 1e3.";
    return digits ?? problem(message ?? complaint);
  };
}

/** Gives the `digits` as JavaScript writes them, or the two `readings` of an ambiguous comma, or neither. */
function readNumber(typed: string): { digits?: string; readings?: [string, string] } {
  const [, sign, body = "", exponent = ""] =
    /^(?:([+-]) ?)?([\d., ']+)(e[+-]?\d+)?$/i.exec(toAscii(typed)) ?? [];
  const whole = (digits: string): string => (sign === "-" ? "-" : "") + digits + exponent;
  if (/^[1-9]\d{0,2},\d{3}$/.test(body))
    return { readings: [whole(body.replace(",", "")), whole(body.replace(",", "."))] };
  const plain = withoutGrouping(body);
  return plain === undefined ? {} : { digits: whole(plain.replace(/\.$/, "")) };
}

/** Full-width characters, typographic minus signs and apostrophes, and every kind of space. */
function toAscii(typed: string): string {
  return withoutInvisibles(typed)
    .replace(/[\uff01-\uff5e]/g, (character) => String.fromCharCode(character.charCodeAt(0) - 0xfee0))
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/\u2019/g, "'")
    .replace(/\s/g, " ");
}

/** Turns `3,5`, `1,234.5`, `1.234,5` and `1 234` into digits with at most one point. */
function withoutGrouping(digits: string): string | undefined {
  if (/^(\d+([.,]\d*)?|[.,]\d+)$/.test(digits)) return digits.replace(",", ".");
  const grouped = /^([1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  if (!grouped) return undefined;
  const [, whole = "", , fraction = ""] = grouped;
  return `${whole.replace(/\D/g, "")}.${fraction}`;
}
