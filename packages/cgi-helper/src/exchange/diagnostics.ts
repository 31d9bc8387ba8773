import type { Html } from "../values/html/html.ts";

export interface DebugMode {
  readonly css: readonly string[];
  /** For the log, when a handler returns while it is still storing. */
  readonly missingAwait: string;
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
