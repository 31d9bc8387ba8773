import type { Html } from "../values/html/html.ts";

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
