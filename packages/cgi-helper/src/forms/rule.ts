import type { Upload } from "../values/request/multipart.ts";

/** What a rule returns in place of a value. */
export class Problem {
  readonly #message: string;

  constructor(message: string) {
    this.#message = message;
  }

  /** What the visitor should mend. */
  get message(): string {
    return this.#message;
  }
}

/**
 * Says what the visitor should mend. A rule of your own returns it in place of a value.
 *
 * @example
 * validate(request.fields, { code: (text) => (text.length === 4 ? text : problem("A code has 4 letters.")) });
 */
export function problem(message: string): Problem {
  return new Problem(message);
}

/**
 * A function that reads one field, and returns its value or a `Problem`. It gets the text without the spaces round
 * it and with `\n` line ends, or `""` if none was sent.
 */
export type Rule<Value> = (text: string) => Value | Problem;

/** All that was sent under one name: each text as typed, and each file. */
export type Sent = readonly (string | Upload)[];

type Reader<Value> = (sent: Sent) => Value | Problem;

const readers = new WeakMap<Rule<unknown>, Reader<unknown>>();

/** Makes a rule that needs more than the tidied text. It can still be called with a text, like any other. */
export function wholeFieldRule<Value>(read: Reader<Value>): Rule<Value> {
  const rule: Rule<Value> = (text) => read(text === "" ? [] : [text]);
  readers.set(rule, read);
  return rule;
}

export function isWholeFieldRule(value: unknown): boolean {
  return readers.has(value as Rule<unknown>);
}

export function applyRule<Value>(rule: Rule<Value>, sent: Sent): Value | Problem {
  const read = readers.get(rule) as Reader<Value> | undefined;
  return read ? read(sent) : rule(textOf(sent[0]));
}

/** A file stands for its name. */
export function textOf(value: string | Upload = ""): string {
  return typeof value === "string" ? withPlainLineEnds(value.trim()) : value.filename;
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

export function isFilled(value: string | Upload): boolean {
  return typeof value !== "string" || value.trim() !== "";
}

/** Text that is copied from a page or a chat often brings zero-width spaces, soft hyphens or direction marks. */
export function withoutInvisibles(text: string): string {
  return text.replace(/\p{Default_Ignorable_Code_Point}/gu, "").trim();
}
