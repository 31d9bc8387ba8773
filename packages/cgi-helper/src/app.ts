import type { DebugMode } from "./errors/debug-mode.ts";
import type { Content } from "./values/html/html.ts";
import type { LogRouter } from "./log/log.ts";
import type { CgiRequest, RequestOptions } from "./values/request/request.ts";
import type { ResponseHeaders } from "./values/response/headers.ts";
import type { Body, Reply } from "./values/response/reply.ts";

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler that prints returns nothing
export type Result = Reply | Body | undefined | void;

/** Turns a request into a response. `headers` are the response's, and can be set until the first flush. */
export type Handler = (request: CgiRequest, headers: ResponseHeaders) => Result | Promise<Result>;

export interface AppOptions extends RequestOptions {
  /** GET and POST by default. HEAD comes with GET, and any other method gets 405. */
  methods?: readonly string[];
  /** Where warnings go besides the log. */
  warnings?: "log" | "foot" | "comment" | "text";
  /** Makes `carp` and `croak` add the stack. */
  verbose?: boolean;
  /** Replaces the text of the page that a crash shows. */
  crashMessage?: Content | ((error: unknown, reference: string) => Content);
  /** `debugMode()` shows crashes to whoever visits, source included. */
  debug?: DebugMode;
  /** `logStreams({ ... })` sets the log's levels, files and formats. */
  log?: LogRouter;
}

export interface App {
  readonly handler: Handler;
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
