import { AsyncLocalStorage } from "node:async_hooks";
import type { Exchange } from "./exchange.ts";
import type { Body } from "../values/response/reply.ts";

/** Tells `print`, `warn` and the widgets which request they work for, also after an `await`. */
export interface Scope {
  exchange: Exchange;
  /** Set inside `grab`. */
  printed?: Body[];
  /** Set inside `grabWarnings`. */
  warnings?: string[];
}

const scopes = new AsyncLocalStorage<Scope>();
let processScope: Scope | undefined;

/** Under plain CGI the whole process works for one request. */
export function setProcessScope(scope: Scope | undefined): void {
  processScope = scope;
}

export function inScope<Result>(scope: Scope, block: () => Result): Result {
  return scopes.run(scope, block);
}

export function currentScope(): Scope | undefined {
  return scopes.getStore() ?? processScope;
}

export function requireScope(): Scope {
  const scope = currentScope();
  if (!scope) throw new Error("This works only during a request. In a test, call the app through callApp().");
  return scope;
}

export function currentExchange(): Exchange {
  return requireScope().exchange;
}

/** Counts a write for as long as it lasts, so that debug mode can tell if the handler did not wait for it. */
export function whileWriting<Result>(write: Promise<Result>): Promise<Result> {
  const exchange = currentExchange();
  exchange.unfinishedWrites++;
  return write.finally(() => exchange.unfinishedWrites--);
}
