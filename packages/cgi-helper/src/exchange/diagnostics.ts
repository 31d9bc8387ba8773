import type { Html } from "../values/html/html.ts";

/** @internal */
export interface DebugMode {
  readonly css: readonly string[];
  /** For the log, when a handler returns while it is still storing. */
  readonly missingAwait: string;
  explain(error: unknown): Html;
  mapPlaces(text: string): string;
}

/** One line of the log, as a stream's `format` function gets it. */
export interface LogLine {
  /** When it was written. */
  date: Date;
  /** The id of the process. */
  pid: number;
  /** The program's file name. */
  script: string;
  /** `ERR` for an error or a warning, `LOG` for a message, and `BUG` for debugging. */
  tag: "ERR" | "LOG" | "BUG";
  /** The message itself. */
  text: string;
}

export type Kind = LogLine["tag"] | "TRACE";
