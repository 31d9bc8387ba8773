import { appendFileSync } from "node:fs";
import { isAbsolute, normalize } from "node:path";
import { html } from "../values/html/html.ts";
import type { Exchange, LogRouter } from "../exchange/exchange.ts";
import { dataPath } from "../storage/data-folder.ts";
import { formatMessage, type Format } from "./format.ts";
import type { Kind, LogLine } from "../exchange/diagnostics.ts";

/** A level as a number or as a word: `off` is 0, `on` is 1 and `trace` is 2. */
type LogLevel =
  0 | 1 | 2 | boolean | "0" | "1" | "2" | "off" | "no" | "false" | "on" | "yes" | "true" | "trace";

/** Where one stream of the log goes. Streams with the same destination get one copy of a line. */
interface LogStream {
  /** A name in the data folder, or an absolute path. Without it, the server's error log. */
  file?: string;
  /** In debug mode, writes to the foot of the page instead. */
  page?: boolean;
  /** Writes each line your own way. */
  format?: Format;
}

/** What `logStreams` takes. */
export interface LogOptions {
  /** 1 by default, and 0 leaves out `log.message`. A `debugLevel` above 0 turns it on. */
  logLevel?: LogLevel;
  /** 0 by default. 1 adds `log.debug`, and 2 adds `log.trace` too. */
  debugLevel?: LogLevel;
  /** Gets errors. */
  errors?: LogStream;
  /** Gets errors and log messages. */
  messages?: LogStream;
  /** Gets everything. */
  debugging?: LogStream;
}

const SERVER = "the server's log";
const PAGE = "the page";

/**
 * Sets the log's levels, and where its three streams go.
 *
 * @example
 * export default cgi(() => "Hello", { log: logStreams({ debugLevel: "on", debugging: { file: "debug.log" } }) });
 */
export function logStreams(options: LogOptions): LogRouter {
  const { errors = {}, messages = {}, debugging = {} } = options;
  const debugLevel = levelOf(options.debugLevel ?? 0);
  const logging = levelOf(options.logLevel ?? 1) > 0 || debugLevel > 0;
  const streams: Record<Kind, LogStream[]> = {
    ERR: [errors, messages, debugging],
    LOG: logging ? [messages, debugging] : [],
    BUG: debugLevel >= 1 ? [debugging] : [],
    TRACE: debugLevel >= 2 ? [debugging] : [],
  };

  return (exchange, kind, message) => {
    const reached = new Set<string>();
    for (const stream of streams[kind]) {
      try {
        const destination = destinationOf(exchange, stream);
        if (!reached.has(destination)) write(exchange, destination, formatMessage(message, stream.format));
        reached.add(destination);
      } catch (error) {
        rescue(exchange, message, error);
      }
    }
  };
}

function levelOf(level: LogLevel): number {
  const word = String(level).trim().toLowerCase();
  const number = [/^(0|off|no|false)$/, /^(1|on|yes|true)$/, /^(2|trace)$/].findIndex((words) =>
    words.test(word),
  );
  if (number < 0) throw new Error(`"${word}" is not a log level: use 0, 1, 2, off, on or trace`);
  return number;
}

function destinationOf(exchange: Exchange, { file, page }: LogStream): string {
  if (page && exchange.debug && exchange.output.state !== "ended") return PAGE;
  if (file === undefined) return SERVER;
  return isAbsolute(file) ? normalize(file) : dataPath(file);
}

function write(exchange: Exchange, destination: string, text: string): void {
  if (destination === SERVER) exchange.host.log(text);
  else if (destination === PAGE) exchange.notes.push({ markup: html`<pre>${text}</pre>\n`, text });
  // One write to a file opened for appending: no other process's lines can fall inside it.
  else appendFileSync(destination, text, { mode: 0o600 });
}

/** A log that cannot be written must cost neither the message nor the page. */
function rescue(exchange: Exchange, message: LogLine, error: unknown): void {
  const text = `${message.text}\n(This could not be logged where it should go: ${String(error)})`;
  exchange.host.log(formatMessage({ ...message, text }));
}
