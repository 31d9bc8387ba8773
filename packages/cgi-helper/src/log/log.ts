import { describeError } from "./describe.ts";
import type { Exchange, LogRouter } from "../exchange/exchange.ts";
import { currentExchange } from "../exchange/scope.ts";
import type { Kind } from "../exchange/diagnostics.ts";
import { formatMessage } from "./format.ts";

const toServerLog: LogRouter = (exchange, kind, message) => {
  if (kind === "ERR" || kind === "LOG") exchange.host.log(formatMessage(message));
};

export function writeLog(exchange: Exchange, kind: Kind, what: unknown, route = exchange.options.log): void {
  const { path, pid } = exchange.host.program;
  const text = describeError(what);
  (route || toServerLog)(exchange, kind, {
    date: new Date(),
    pid,
    script: path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1),
    tag: kind === "TRACE" ? "BUG" : kind,
    text: exchange.debug?.mapPlaces(text) ?? text,
  });
}

/**
 * Writes lines such as `[Mon Sep 15 09:04:55 1997] 4242 addup.cgi ERR: text` to the server's error log, or to where
 * the `log` option of `cgi` says.
 *
 * @example
 * log.message("Ada signed the book");
 */
export const log = {
  /** Always written. */
  error: (what: unknown): void => writeLog(currentExchange(), "ERR", what),
  /** Written at log level 1, the default. */
  message: (what: unknown): void => writeLog(currentExchange(), "LOG", what),
  /** Written from debug level 1. */
  debug: (what: unknown): void => writeLog(currentExchange(), "BUG", what),
  /** Written at debug level 2. */
  trace: (what: unknown): void => writeLog(currentExchange(), "TRACE", what),
  /** Goes to the server's own log, wherever the streams lead. */
  server: (what: unknown): void => writeLog(currentExchange(), "ERR", what, toServerLog),
};
