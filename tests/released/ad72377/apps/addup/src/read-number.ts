import Big from "big.js";
import { problem, type Problem } from "cgi-helper";

const MAX_DIGITS = 1000;
const TOO_LONG = "That number is too long: it may have 1,000 digits at most.";

/** Reads a number as people type it, exactly: a JavaScript number would make 0.1 + 0.2 come out wrong. */
export function readNumber(text: string): Big | Problem {
  if (text === "") return problem("Please type a number.");
  if (text.replace(/[^\d\uff10-\uff19]/g, "").length > MAX_DIGITS) return problem(TOO_LONG);

  const [, sign, digits = "", exponent = ""] =
    /^([+-]?) ?([\d., ']+)(e[+-]?\d+)?$/i.exec(toAscii(text)) ?? [];
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const readings = `${digits.replace(",", "")} or ${digits.replace(",", ".")}`;
    return problem(
      `${digits} is ambiguous: a comma can mark thousands or decimals. Please write ${readings}.`,
    );
  }
  const plain = withoutGrouping(digits);
  if (plain === undefined) return problem("That is not a number. Try something like 54, -3.5 or 1e3.");

  const number = new Big((sign === "-" ? "-" : "") + plain + exponent);
  const before = Math.max(number.e + 1, 0);
  const after = Math.max(number.c.length - number.e - 1, 0);
  return before + after > MAX_DIGITS ? problem(TOO_LONG) : number;
}

/** Full-width characters, typographic minus signs and apostrophes, and every kind of space. */
function toAscii(text: string): string {
  return text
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
