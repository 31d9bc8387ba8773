import { checkRange, describe, isWithin, type Range } from "./range.ts";
import {
  applyRule,
  isFilled,
  Problem,
  problem,
  textOf,
  wholeFieldRule,
  withoutInvisibles,
  type Rule,
} from "./rule.ts";
import { asRule, isSchema, type Schema } from "./schema.ts";

/**
 * A rule for a field that must not be empty. It gives the text, or a file's name. With a second rule, it gives what
 * that one does.
 *
 * @example
 * validate(request.fields, { name: required("Please give your name.", text({ max: 100 })) });
 */
export function required(message: string): Rule<string>;
export function required<Value>(message: string, rule: Rule<Value> | Schema<Value>): Rule<Value>;
export function required(
  message = "Please fill this in.",
  rule: Rule<unknown> | Schema = String,
): Rule<unknown> {
  if (typeof message !== "string") throw new Error('Give the message first: required("Please ...", rule)');
  return wholeFieldRule((sent) =>
    sent.some(isFilled) ? applyRule(asRule(rule), sent.slice(sent.findIndex(isFilled))) : problem(message),
  );
}

/**
 * A rule for a field that may be empty, and then gives undefined. Otherwise `rule` reads it.
 *
 * @example
 * validate(request.fields, { age: optional(wholeNumber()) });
 */
export function optional<Value>(rule: Rule<Value> | Schema<Value>): Rule<Value | undefined> {
  return wholeFieldRule((sent) => (sent.some(isFilled) ? applyRule(asRule(rule), sent) : undefined));
}

/**
 * A rule for text of so many characters. Here and in the other rules, `message` replaces the rule's own words.
 *
 * @example
 * validate(request.fields, { title: text({ min: 1, max: 80 }) });
 */
export function text(length: Range = {}, message?: string): Rule<string> {
  checkRange("text", length);
  return (typed) => {
    const count = Array.from(typed).length;
    if (isWithin(length, count)) return typed;
    return problem(message ?? `Please use ${describe(length, " character")}. This has ${count}.`);
  };
}

/**
 * A rule that gives a password exactly as it was typed, spaces too. It needs 8 characters, unless `min` says
 * otherwise.
 *
 * @example
 * validate(request.form, { password: password({ min: 12 }) });
 */
export function password(length: Range = {}, message?: string): Rule<string> {
  checkRange("password", length);
  const range = { min: 8, ...length };
  return wholeFieldRule(([first]) => {
    const typed = typeof first === "string" ? first : "";
    if (isWithin(range, Array.from(typed).length)) return typed;
    return problem(message ?? `A password needs ${describe(range, " character")}.`);
  });
}

/**
 * A rule for text in the shape of an email address. It drops the invisible characters that pasting can bring. Only a
 * message that arrives can prove an address, so this catches no more than slips.
 *
 * @example
 * validate(request.fields, { address: email() });
 */
export function email(message = "The email address should look like ada@example.org."): Rule<string> {
  const shape = /^[^\s@<>,;]+@[^\s@<>,;.]+(\.[^\s@<>,;.]+)+$/;
  return wholeFieldRule(([first]) => {
    const typed = withoutInvisibles(textOf(first));
    return typed.length <= 254 && shape.test(typed) ? typed : problem(message);
  });
}

/**
 * A rule for one of the values that a menu or a radio group offers. Letter case is forgiven.
 *
 * @example
 * validate(request.fields, { size: oneOf(["small", "large"]) });
 */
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
 * A rule for all the values of a name. Each must be in a list, or is read by a rule. Empty ones are left out.
 *
 * @example
 * validate(request.form, {
 *   topping: manyOf(["cheese", "olives"], { min: 1 }),
 *   photos: manyOf(upload({ types: ["image/*"] }), { max: 5 }),
 * });
 */
export function manyOf<const Value extends string | number>(
  values: readonly Value[],
  count?: Range,
  message?: string,
): Rule<Value[]>;
export function manyOf<Value>(
  rule: Rule<Value> | Schema<Value>,
  count?: Range,
  message?: string,
): Rule<Value[]>;
export function manyOf(
  each: readonly (string | number)[] | Rule<unknown> | Schema,
  count: Range = {},
  message?: string,
): Rule<unknown[]> {
  checkRange("manyOf", count);
  const isRule = typeof each === "function" || isSchema(each);
  const rule = isRule ? asRule(each) : oneOf(each, message);
  return wholeFieldRule((sent) => {
    const results = sent.filter(isFilled).map((value) => applyRule(rule, [value]));
    // No form can send one choice twice, and it must not count twice.
    const values = isRule ? results : [...new Set(results)];
    return (
      (values.find((value) => value instanceof Problem || value instanceof Promise) as Problem | undefined) ??
      (isWithin(count, values.length) ? values : problem(message ?? `Please choose ${describe(count)}.`))
    );
  });
}

/**
 * A rule that gives whether a checkbox was ticked. With a message, it must be.
 *
 * @example
 * validate(request.fields, { news: ticked(), terms: ticked("Please accept the terms.") });
 */
export function ticked(message?: string): Rule<boolean> {
  return wholeFieldRule((sent) => sent.length > 0 || (message === undefined ? false : problem(message)));
}
