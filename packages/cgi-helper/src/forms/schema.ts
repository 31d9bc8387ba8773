// Standard Schema (standardschema.dev) is the interface that zod, valibot and others share.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { reject } from "./problems.ts";
import { problem, wholeFieldRule, withPlainLineEnds, type Rule, type Sent } from "./rule.ts";

/** A schema of zod, valibot or another library that follows Standard Schema. It can stand wherever a rule can. */
export type Schema<Output = unknown> = StandardSchemaV1<unknown, Output>;
type Result = StandardSchemaV1.Result<unknown>;

export function isSchema(value: unknown): value is Schema {
  return (value as Partial<Schema> | undefined)?.["~standard"] !== undefined;
}

/** The schema's output for a whole form, or undefined once its issues are reported. A promise if the schema is async. */
export function readBySchema(schema: Schema, sent: ReadonlyMap<string, Sent>): unknown {
  const input = Object.fromEntries(Array.from(sent, ([name, values]) => [name, inputFor(values)]));
  const output = then(check(schema, input), report);
  return output instanceof Promise ? demandingAwait(output) : output;
}

/** Checks again for as long as an issue shows that the schema wants a field in another shape. */
function check(schema: Schema, input: Record<string, unknown>): Result | Promise<Result> {
  return then(schema["~standard"].validate(input), (result) => {
    const reshaped = (result.issues ?? []).flatMap((issue): [string, unknown][] => {
      if (issue.path?.length !== 1) return [];
      const name = nameIn(issue);
      // Valibot says what it expects of a field only once the key is there.
      if (!Object.hasOwn(input, name)) return [[name, undefined]];
      return wantsList(issue) && !Array.isArray(input[name]) ? [[name, [input[name] ?? []].flat()]] : [];
    });
    return reshaped.length > 0 ? check(schema, { ...input, ...Object.fromEntries(reshaped) }) : result;
  });
}

/** Lets a schema stand wherever a rule can. An async one gives a promise, which `validate` refuses. */
export function asRule<Value>(rule: Rule<Value> | Schema<Value>): Rule<Value> {
  if (!isSchema(rule)) return rule;
  const outcome = (result: Result): unknown =>
    result.issues ? problem(result.issues[0]?.message ?? "") : result.value;
  return wholeFieldRule((sent) => then(checkField(rule, sent), outcome) as Value);
}

function checkField(schema: Schema, sent: Sent): Result | Promise<Result> {
  return then(schema["~standard"].validate(inputFor(sent)), (first) =>
    first.issues?.some(wantsList) ? schema["~standard"].validate(listFor(sent)) : first,
  );
}

function listFor(sent: Sent): unknown[] {
  return sent.map((value) => (typeof value === "string" ? withPlainLineEnds(value) : value));
}

function inputFor(sent: Sent): unknown {
  return sent.length > 1 ? listFor(sent) : listFor(sent)[0];
}

/** A form sends a list of one just as it sends a single value, so only the schema knows which is meant. */
function wantsList(issue: StandardSchemaV1.Issue): boolean {
  return "expected" in issue && String(issue.expected).toLowerCase() === "array";
}

function nameIn({ path: [first = ""] = [] }: StandardSchemaV1.Issue): string {
  return String(typeof first === "object" ? first.key : first);
}

function report(result: Result): unknown {
  if (!result.issues) return result.value;
  const messages = new Map<string, string>();
  for (const issue of result.issues)
    if (!messages.has(nameIn(issue))) messages.set(nameIn(issue), issue.message);
  for (const [name, message] of messages) reject(name, message);
  return undefined;
}

function then<Value, Next>(
  value: Value | Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Next | Promise<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** A promise is truthy, so without this a forgotten await would let any input pass. */
function demandingAwait(promise: Promise<unknown>): unknown {
  const refuse = (): never => {
    throw new Error("This schema is async. Put await before validate.");
  };
  return new Proxy(
    {},
    { ownKeys: refuse, get: (_, key) => (key === "then" ? promise.then.bind(promise) : refuse()) },
  );
}
