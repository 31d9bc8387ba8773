import { Html } from "./markup.ts";

/** Stands for each `${...}` while a template is read. */
export const SLOT = "\0";

/** Takes the place of a value that cannot be made harmless where it stands. */
export const BLOCKED = "blocked";

/** Makes a value safe for one place. `before` is what has been written of the same name, attribute or script. */
export interface Escape {
  (value: unknown, before: string): string;
  /** Set where markup is data, not more of the template: in an inner page, or in a script's string. */
  holds?: "page" | "string";
}

/** One escape, and then another on what it gives. */
export function andThen(escape: Escape, next: (text: string, before: string) => string): Escape {
  const both: Escape = (value, before) => next(escape(value, before), before);
  both.holds = escape.holds;
  return both;
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\0": "\ufffd",
};

export function escapeHtml(text: string): string {
  if (!/[&<>"'\0]/.test(text)) return text;
  return text.replace(/[&<>"'\0]/g, (character) => ENTITIES[character] ?? character);
}

/** What a browser makes of an attribute's value, as far as punctuation goes. */
export function unescapeHtml(markup: string): string {
  if (!markup.includes("&")) return markup;
  const named: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
  return markup.replace(
    /&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi,
    (_, code?: string, name?: string) =>
      name ? (named[name.toLowerCase()] ?? "") : String.fromCharCode(Number(`0${code ?? ""}`) || 0xfffd),
  );
}

/** A value's text, not yet escaped. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === false || value === null || value === undefined) return "";
  if (Array.isArray(value)) return value.map(textOf).join("");
  // A build does not check types, so these two slips get this far.
  if (value instanceof Promise) throw new Error("A promise cannot stand in a page. Put await before it.");
  if (typeof value === "function")
    throw new Error(`A function cannot stand in a page. Call it: ${value.name}()`);
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a Date or a URL has a text of its own
  return String(value);
}

/** A value as it would stand among the text of a page. */
export function markupOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(markupOf).join("");
  return value instanceof Html ? value.toString() : escapeHtml(textOf(value));
}
