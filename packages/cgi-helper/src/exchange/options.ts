import type { Content, Html } from "../values/html/html.ts";
import type { RequestOptions } from "../values/request/request.ts";
import type { Exchange } from "./exchange.ts";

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

export interface DebugMode {
  readonly css: readonly string[];
  explain(error: unknown): Html;
  mapPlaces(text: string): string;
}

export interface LogLine {
  date: Date;
  pid: number;
  script: string;
  tag: "ERR" | "LOG" | "BUG";
  text: string;
}

export type Kind = LogLine["tag"] | "TRACE";

/** Decides whether a message is wanted, and where it goes. */
export type LogRouter = (exchange: Exchange, kind: Kind, message: LogLine) => void;
