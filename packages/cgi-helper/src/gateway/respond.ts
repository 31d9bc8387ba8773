import type { App, Result } from "../app.ts";
import { ErrorStop } from "../values/error-stop.ts";
import { fail } from "../errors/fail.ts";
import { writeLog } from "../log/log.ts";
import { Html } from "../values/html/html.ts";
import { DEFAULT_LIMITS } from "../values/request/limits.ts";
import { parseRequest } from "../values/request/parse-request.ts";
import type { CgiRequest } from "../values/request/request.ts";
import { methodOf } from "../values/request/variables.ts";
import type { Exchange } from "../exchange/exchange.ts";
import { Reply, type Body } from "../values/response/reply.ts";
import { readBody } from "./read-body.ts";
import { RequestOver } from "./stop-handler.ts";

/** Takes one request through an app. Whatever the app does, the exchange ends with a response. */
export async function respond(app: App, exchange: Exchange): Promise<void> {
  const { host, output } = exchange;
  const limits = { ...DEFAULT_LIMITS, ...app.options.limits };
  exchange.options = app.options;
  exchange.handler = app.handler;
  try {
    refuseOtherMethods(methodOf(host.variables), app.options.methods);
    exchange.request = parseRequest(host.variables, await readBody(host, limits), app.options);
    const result = await callHandler(app, exchange, exchange.request, limits.handlerSeconds);
    if (exchange.debug && exchange.unfinishedWrites > 0)
      writeLog(exchange, "ERR", exchange.debug.missingAwait);
    // Node reports a forgotten rejection only between turns of its loop, and that must come before the reply.
    await new Promise((resolve) => setImmediate(resolve));
    output.end(asResponse(result));
  } catch (error) {
    if (!(error instanceof RequestOver)) fail(exchange, error);
  }
}

/** What `process.exit` means for a request. */
export function endByExit(exchange: Exchange, code: number): void {
  if (exchange.output.state === "ended") return;
  try {
    if (code !== 0) throw new Error(`The program called process.exit(${code}) before it had answered`);
    exchange.output.end(exchange.output.closePage());
  } catch (error) {
    if (!(error instanceof RequestOver)) fail(exchange, error);
  }
}

function refuseOtherMethods(method: string, methods: readonly string[] = ["GET", "POST"]): void {
  const allowed = new Set<string>();
  for (const name of methods) {
    allowed.add(name.toUpperCase());
    if (allowed.has("GET")) allowed.add("HEAD");
  }
  if (allowed.has(method)) return;
  const Allow = [...allowed].join(", ");
  throw new ErrorStop(405, `This program does not take ${method}. It takes ${Allow}.`, {
    headers: { Allow },
  });
}

function callHandler(
  app: App,
  exchange: Exchange,
  request: CgiRequest,
  seconds: number,
): Result | Promise<Result> {
  const result = app.handler(request, exchange.headers);
  if (!(result instanceof Promise) || seconds === Infinity) return result;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      if (exchange.output.state === "ended") return;
      reject(
        new Error(`The program waited ${seconds} seconds without answering (see limits.handlerSeconds)`),
      );
    }, seconds * 1000).unref();
    exchange.output.onFlush = () => timer.refresh();
    result.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Types are not checked by a build, so a handler can return anything. */
function asResponse(result: unknown): Reply | Body | undefined {
  if (result === undefined || typeof result === "string") return result;
  if (result instanceof Reply || result instanceof Html || result instanceof Uint8Array) return result;
  const kind =
    result === null ? "null" : Array.isArray(result) ? "an array" : `a value of type ${typeof result}`;
  throw new Error(
    `The program returned ${kind}. Return page(...), json(...), reply(...), redirect(...) or text.`,
  );
}
