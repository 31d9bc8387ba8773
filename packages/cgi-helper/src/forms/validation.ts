import { currentExchange } from "../exchange/scope.ts";
import type { Fields } from "../values/request/fields.ts";
import type { CgiRequest } from "../values/request/request.ts";
import { BOX_MARKER, KEY_MARKER } from "./markers.ts";
import { reject } from "./problems.ts";
import { applyRule, isWholeFieldRule, Problem, type Rule, type Sent } from "./rule.ts";
import { asRule, isSchema, readBySchema, type Schema } from "./schema.ts";

/** A rule or a schema for each field's name. */
type Rules = Record<string, Rule<unknown> | Schema>;

/** @internal */
type Values<Given extends Rules> = {
  [Name in keyof Given]: Given[Name] extends Schema<infer Output>
    ? Output
    : Given[Name] extends (text: string) => infer Result
      ? Exclude<Result, Problem>
      : never;
};

/**
 * Reads fields by a rule for each, or by one schema of zod, valibot or the like, and returns their values. If there
 * is any problem, it returns undefined and sets status 422, and the form that was submitted shows the messages.
 *
 * @example
 * const answers = validate(request.fields, { name: required("Please give your name.") });
 * if (!answers) return page("Hello", form(textField("name"), submit()));
 * return page("Hello", html`<p>Hello, ${answers.name}!</p>`);
 */
export function validate<Output>(fields: Fields | CgiRequest, schema: Schema<Output>): Output | undefined;
export function validate<Given extends Rules>(
  fields: Fields | CgiRequest,
  rules: Given,
): Values<Given> | undefined;
export function validate(source: Fields | CgiRequest, rules: Rules | Schema): unknown {
  const fields = "fields" in source ? source.fields : source;
  const { request } = currentExchange();
  // Files come in the body, so they go with its fields and with no others.
  const uploads =
    request?.uploads.length && [request.fields, request.form].includes(fields) ? request.uploads : [];
  const sentAs = (name: string): Sent => [
    ...uploads.filter((file) => file.name === name),
    ...fields.getAll(name),
  ];

  if (isSchema(rules)) {
    const names = [...fields.names(), ...uploads.map((file) => file.name)];
    const own = names.filter((name) => name !== BOX_MARKER && name !== KEY_MARKER);
    return readBySchema(rules, new Map([...new Set(own)].map((name) => [name, sentAs(name)])));
  }
  const results = Object.entries(rules).map(
    ([name, rule]) => [name, readField(name, rule, sentAs(name))] as const,
  );
  for (const [name, result] of results) if (result instanceof Problem) reject(name, result.message);
  return results.some(([, result]) => result instanceof Problem) ? undefined : Object.fromEntries(results);
}

function readField(name: string, given: Rule<unknown> | Schema, sent: Sent): unknown {
  const rule = asRule(given);
  // A build does not check types, and `name: required` without brackets would let anything pass.
  const result: unknown = typeof rule === "function" ? refuseAsync(name, applyRule(rule, sent)) : rule;
  if (typeof rule === "function" && !isWholeFieldRule(result)) return result;
  throw new Error(
    `The rule for ${name} is none. Call a ready one, as in ${name}: required("..."), or write a function.`,
  );
}

function refuseAsync<Value>(name: string, result: Value | Promise<Value>): Value {
  if (!(result instanceof Promise)) return result;
  throw new Error(
    `The rule for ${name} cannot be async. Await after validate, then call reject("${name}", "...").`,
  );
}
