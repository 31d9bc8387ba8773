import type { DebugMode } from "./exchange/diagnostics.ts";
import type { AppOptions } from "./exchange/exchange.ts";
import type { CgiRequest } from "./values/request/request.ts";
import type { ResponseHeaders } from "./values/response/headers.ts";
import type { Body, Reply } from "./values/response/reply.ts";

/** What a handler may return: a page, plain text, bytes, a `Reply`, or nothing if it prints. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler that prints returns nothing
export type Result = Reply | Body | undefined | void;

/**
 * Turns a request into a response, and may be async. `headers` are those of the response, and can be set until the
 * first `flush`.
 */
export type Handler = (request: CgiRequest, headers: ResponseHeaders) => Result | Promise<Result>;

/** A program, as `cgi` makes it. A build runs it, and a test gives it to `callApp` or `browse`. */
export interface App {
  /** The function that answers each request. */
  readonly handler: Handler;
  /** The options that `cgi` was given. */
  readonly options: AppOptions;
}

/**
 * Makes a CGI program. Export it as the default of the program's main file.
 *
 * @example
 * export default cgi((request) => page("Hello", html`<p>Hello, ${request.fields.get("name")}!</p>`));
 */
export function cgi(handler: Handler, options: AppOptions = {}): App {
  // A build does not check types, and a mistake in these two would break the very page that reports it.
  const { debug, log }: { debug?: unknown; log?: unknown } = options;
  if (debug && !(debug as Partial<DebugMode>).explain)
    throw new Error("Write this option as debug: debugMode()");
  if (log && typeof log !== "function") throw new Error("Write this option as log: logStreams({ ... })");
  return { handler, options };
}
