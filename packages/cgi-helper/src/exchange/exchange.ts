import type { Host } from "./host.ts";
import type { CgiRequest, RequestOptions } from "../values/request/request.ts";
import type { Content } from "../values/html/html.ts";
import type { Note } from "../values/body/writer.ts";
import { bodyWriterFor } from "../values/body/writers.ts";
import { ResponseHeaders } from "../values/response/headers.ts";
import type { DebugMode, Kind, LogLine } from "./diagnostics.ts";
import { Output } from "./output.ts";

/** The second argument of `cgi`. Each switch is off unless you set it. */
export interface AppOptions extends RequestOptions {
  /** GET and POST by default. HEAD comes with GET, and any other method gets 405. */
  methods?: readonly string[];
  /** Shows warnings in the page as well as in the log: at its `"foot"`, in a `"comment"`, or as `"text"`. */
  warnings?: "log" | "foot" | "comment" | "text";
  /** Makes `carp` and `croak` add the stack. */
  verbose?: boolean;
  /** Replaces the text of the page that a crash shows. A function gets the error, and its reference in the log. */
  crashMessage?: Content | ((error: unknown, reference: string) => Content);
  /** `debugMode()` shows crashes to whoever visits, source included. */
  debug?: DebugMode;
  /** `logStreams({ ... })` sets the log's levels, files and formats. */
  log?: LogRouter;
}

/**
 * Decides whether a message is wanted, and where it goes.
 * @internal
 */
export type LogRouter = (exchange: Exchange, kind: Kind, message: LogLine) => void;

/** All the state of one request and its response. Nothing of it is shared with another request. */
export class Exchange {
  readonly host: Host;
  readonly headers = new ResponseHeaders();
  readonly output: Output;
  /** Warnings and log lines for the foot of the response. */
  readonly notes: Note[] = [];
  /** Unset while the program loads. */
  request: CgiRequest | undefined;
  options: AppOptions = {};
  unfinishedWrites = 0;
  /** Where the program's own part of a stack ends. */
  handler: ((...parts: never[]) => unknown) | undefined;

  constructor(host: Host) {
    this.host = host;
    this.output = new Output(host, this.headers, () =>
      bodyWriterFor(this.headers, this.notes, host.variables),
    );
  }

  get debug(): DebugMode | undefined {
    return this.options.debug || this.host.program.debug;
  }
}
