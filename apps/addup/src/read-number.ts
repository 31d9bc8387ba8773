import Big from "big.js";
import { decimal, problem, type Problem } from "cgi-helper";

const MAX_DIGITS = 1000;
const TOO_LONG = "That number is too long: it may have 1,000 digits at most.";

/** Reads a number as people type it, exactly: a JavaScript number would make 0.1 + 0.2 come out wrong. */
export function readNumber(text: string): Big | Problem {
  if (text === "") return problem("Please type a number.");
  if (text.replace(/[^\d\uff10-\uff19]/g, "").length > MAX_DIGITS) return problem(TOO_LONG);

  const digits = decimal()(text);
  if (typeof digits !== "string") return digits;

  const number = new Big(digits);
  const before = Math.max(number.e + 1, 0);
  const after = Math.max(number.c.length - number.e - 1, 0);
  return before + after > MAX_DIGITS ? problem(TOO_LONG) : number;
}
