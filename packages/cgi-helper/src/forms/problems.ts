import type { Exchange } from "../exchange/exchange.ts";
import { currentExchange } from "../exchange/scope.ts";

export const NONE: ReadonlyMap<string, string> = new Map();
const found = new WeakMap<Exchange, Map<string, string>>();

/** What is wrong with the request's fields: one message for each name. */
export function problemsOf(exchange: Exchange): ReadonlyMap<string, string> {
  return found.get(exchange) ?? NONE;
}

/**
 * Reports a problem that no rule could see, such as one found after an `await`. Like a failed `validate`, it sets
 * status 422, and the form shows the message beside the field.
 *
 * @example
 * if (request.fields.get("user") === "admin") reject("user", "That name is taken.");
 */
export function reject(name: string, message: string): undefined {
  // A build does not check types, and the message would be lost.
  if (typeof message !== "string") throw new Error(`Name the field first: reject("name", "${name}")`);
  const exchange = currentExchange();
  found.set(exchange, new Map(problemsOf(exchange)).set(name, message));
  exchange.headers.status = 422;
  return undefined;
}
