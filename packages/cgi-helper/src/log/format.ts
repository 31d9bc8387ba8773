import type { LogLine } from "../exchange/diagnostics.ts";
import { localTimestamp } from "../text/dates.ts";

/** Turns a line of the log into its text. */
export type Format = (line: LogLine) => string;

export function stamp({ date, pid, script, tag, text }: LogLine): string {
  return `[${localTimestamp(date)}] ${pid} ${script} ${tag}: ${text}`;
}

/** Stamps every line and spells out control characters, so that a visitor's text cannot pose as another entry. */
export function formatMessage(message: LogLine, format: Format = stamp): string {
  const lines = message.text.replace(/\r?\n$/, "").split(/\r?\n/);
  const spell = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return lines
    .map((line) => `${format({ ...message, text: line.replace(/[^\t -~\xa0-\uffff]/g, spell) })}\n`)
    .join("");
}
