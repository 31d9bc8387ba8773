// Each rule's last argument, `message`, replaces its own words.
import { applyRule, isFilled, Problem, problem, textOf, wholeFieldRule, type Rule } from "./rule.ts";

/** Both ends are allowed. */
export interface Range {
  min?: number;
  max?: number;
}

/**
 * A field that must not be empty. With a rule, that then reads it.
 *
 * @example
 * required("Please give your name.", text({ max: 100 }));
 */
export function required(message: string): Rule<string>;
export function required<Value>(message: string, rule: Rule<Value>): Rule<Value>;
export function required(message = "Please fill this in.", rule: Rule<unknown> = String): Rule<unknown> {
  if (typeof message !== "string") throw new Error('Give the message first: required("Please ...", rule)');
  return wholeFieldRule((sent) =>
    sent.some(isFilled) ? applyRule(rule, sent.slice(sent.findIndex(isFilled))) : problem(message),
  );
}

/** A field that may be empty, and is then undefined. */
export function optional<Value>(rule: Rule<Value>): Rule<Value | undefined> {
  return wholeFieldRule((sent) => (sent.some(isFilled) ? applyRule(rule, sent) : undefined));
}

/** Text of so many characters. */
export function text(length: Range = {}, message?: string): Rule<string> {
  checkRange("text", length);
  return (typed) => {
    const count = Array.from(typed).length;
    if (isWithin(length, count)) return typed;
    return problem(message ?? `Please use ${describe(length, " character")}. This has ${count}.`);
  };
}

/** A password exactly as it was typed, spaces too. It has at least 8 characters, unless `min` says otherwise. */
export function password(length: Range = {}, message?: string): Rule<string> {
  checkRange("password", length);
  const range = { min: 8, ...length };
  return wholeFieldRule(([first]) => {
    const typed = typeof first === "string" ? first : "";
    if (isWithin(range, Array.from(typed).length)) return typed;
    return problem(message ?? `A password needs ${describe(range, " character")}.`);
  });
}

/** Only a message that arrives can prove an address, so this catches no more than slips. */
export function email(message = "The email address should look like ada@example.org."): Rule<string> {
  const shape = /^[^\s@<>,;]+@[^\s@<>,;.]+(\.[^\s@<>,;.]+)+$/;
  return wholeFieldRule(([first]) => {
    const typed = textOf(first);
    return typed.length <= 254 && shape.test(typed) ? typed : problem(message);
  });
}

/** A number, with a decimal point or comma. `1,234` could be either kind of comma, and is refused. */
export function number(range: Range = {}, message?: string): Rule<number> {
  checkRange("number", range);
  return (typed) => {
    const digits = toAscii(typed);
    if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits))
      return problem(message ?? `Please write ${digits.replace(",", "")} or ${digits.replace(",", ".")}.`);
    const isDecimal = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(digits);
    const value = isDecimal ? Number(digits.replace(",", ".")) : NaN;
    if (Number.isFinite(value) && isWithin(range, value)) return value;
    return problem(message ?? askFor("a number", range));
  };
}

/** A whole number, whose thousands may be marked. */
export function wholeNumber(range: Range = {}, message?: string): Rule<number> {
  checkRange("wholeNumber", range);
  return (typed) => {
    const digits = toAscii(typed);
    const isWhole = /^[+-]?(\d+|[1-9]\d{0,2}([,. ]\d{3})+)$/.test(digits);
    const value = isWhole ? Number(digits.replace(/[,. ]/g, "")) : NaN;
    if (Number.isSafeInteger(value) && isWithin(range, value)) return value;
    return problem(message ?? askFor("a whole number", range));
  };
}

/** One of the values that a menu or a radio group offers. Letter case is forgiven. */
export function oneOf<const Value extends string | number>(
  values: readonly Value[],
  message?: string,
): Rule<Value> {
  if (typeof values !== "object") throw new Error('Give the choices as a list: oneOf(["a", "b"])');
  const spelling = (value: Value): string => textOf(String(value));
  const choose = (typed: string): Value | undefined =>
    values.find((value) => spelling(value) === typed) ??
    values.find((value) => spelling(value).toLowerCase() === typed.toLowerCase());
  return wholeFieldRule((sent) => {
    // Only the first value counts, but a program may show them all.
    const chosen = sent.slice(1).every((value) => choose(textOf(value)) !== undefined)
      ? choose(textOf(sent[0]))
      : undefined;
    return chosen ?? problem(message ?? `Choose one of ${values.filter(spelling).join(", ")}.`);
  });
}

/**
 * All values of a name: each one of a list, or each read by a rule. Empty ones are left out.
 *
 * @example
 * manyOf(["cheese", "olives"], { min: 1 });
 * manyOf(upload({ types: ["image/*"] }), { max: 5 });
 */
export function manyOf<const Value extends string | number>(
  values: readonly Value[],
  count?: Range,
  message?: string,
): Rule<Value[]>;
export function manyOf<Value>(rule: Rule<Value>, count?: Range, message?: string): Rule<Value[]>;
export function manyOf(
  each: readonly (string | number)[] | Rule<unknown>,
  count: Range = {},
  message?: string,
): Rule<unknown[]> {
  checkRange("manyOf", count);
  const isRule = typeof each === "function";
  const rule = isRule ? each : oneOf(each, message);
  return wholeFieldRule((sent) => {
    const results = sent.filter(isFilled).map((value) => applyRule(rule, [value]));
    // No form can send one choice twice, and it must not count twice.
    const values = isRule ? results : [...new Set(results)];
    return (
      values.find((value) => value instanceof Problem) ??
      (isWithin(count, values.length) ? values : problem(message ?? `Please choose ${describe(count)}.`))
    );
  });
}

/** Whether a checkbox was ticked. With a message, it must be. */
export function ticked(message?: string): Rule<boolean> {
  return wholeFieldRule((sent) => sent.length > 0 || (message === undefined ? false : problem(message)));
}

/** Full-width characters, a typographic minus sign, and every kind of space. */
function toAscii(typed: string): string {
  return typed
    .replace(/[\uff01-\uff5e]/g, (character) => String.fromCharCode(character.charCodeAt(0) - 0xfee0))
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/\s/g, " ");
}

/** A build does not check types, and `text(100)` would check nothing. */
function checkRange(rule: string, range: unknown): void {
  if (typeof range === "object" && Object.keys(range ?? {}).every((key) => key === "min" || key === "max"))
    return;
  throw new Error(`${rule} takes its limits as { min: 1, max: 9 }, and is called: ${rule}()`);
}

function isWithin({ min = -Infinity, max = Infinity }: Range, value: number): boolean {
  return value >= min && value <= max;
}

function describe({ min, max }: Range, unit = ""): string {
  const units = unit && (max ?? min) !== 1 ? `${unit}s` : unit;
  if (max === undefined) return `at least ${min ?? 0}${units}`;
  if (min === undefined) return `at most ${max}${units}`;
  return min === max ? `${max}${units}` : `from ${min} to ${max}${units}`;
}

function askFor(kind: string, range: Range): string {
  return range.min === undefined && range.max === undefined
    ? `Please give ${kind}.`
    : `Please give ${kind}, ${describe(range)}.`;
}
