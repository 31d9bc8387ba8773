import type { Fields } from "../values/request/fields.ts";
import { currentExchange } from "../exchange/scope.ts";

/** What a rule returns in place of a value. */
export class Problem {
  readonly #message: string;

  constructor(message: string) {
    this.#message = message;
  }

  get message(): string {
    return this.#message;
  }
}

/** Reads one field. It gets the text without the spaces round it and with `\n` line ends; `""` if none was sent. */
export type Rule<Value> = (text: string) => Value | Problem;

type Values<Rules extends Record<string, Rule<unknown>>> = {
  [Name in keyof Rules]: Exclude<ReturnType<Rules[Name]>, Problem>;
};

/** Says what the visitor should mend. */
export function problem(message: string): Problem {
  return new Problem(message);
}

/** The rule for a field that must not be empty. */
export function required(message: string): Rule<string> {
  return (text) => text || problem(message);
}

/**
 * Reads fields by rules. If any rule finds a problem, it returns undefined and sets status 422, and
 * from then on `form` and the widgets show the messages.
 *
 * @example
 * const answers = validate(request.fields, { name: required("Please give your name.") });
 * if (!answers) return page("Hello", form(textField("name"), submit()));
 */
export function validate<Rules extends Record<string, Rule<unknown>>>(
  fields: Fields,
  rules: Rules,
): Values<Rules> | undefined {
  const { problems, headers } = currentExchange();
  const results = Object.entries(rules).map(([name, rule]) => {
    const result = rule((fields.get(name) ?? "").trim().replace(/\r\n?/g, "\n"));
    if (result instanceof Promise)
      throw new Error(`The rule for ${name} cannot be async. Await what it needs first.`);
    if (result instanceof Problem) problems.set(name, result.message);
    return [name, result] as const;
  });
  if (!results.some(([, result]) => result instanceof Problem))
    return Object.fromEntries(results) as Values<Rules>;
  headers.status = 422;
  return undefined;
}
