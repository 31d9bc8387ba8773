import { httpDate, parseHttpDate } from "../../text/dates.ts";
import { parseHeaderValue } from "../../text/header-value.ts";
import { encodeUrl } from "../../text/percent.ts";
import { headerKey, inCustomaryOrder, isContentHeader, usualSpelling } from "./header-names.ts";
import { statusLine } from "./status.ts";

/** A header's value. A `Date` is written as an HTTP date, and a line break becomes a space. */
export type HeaderInput = string | number | Date;

/** Set once the headers are out. From then on a change could have no effect, so it is an error. */
export const SENT = Symbol("sent");

/**
 * The headers of a response, which a handler gets as its second argument. Names ignore case and take `_` for `-`. A
 * loop gives `[name, value]` pairs. A `Location` is percent-encoded however it is set, but a `%XX` in it is left
 * alone.
 *
 * @example
 * headers.set("content_language", "en").append("Vary", "Accept");
 * return reply("Gone.", new ResponseHeaders().set("Status", 410));
 */
export class ResponseHeaders implements Iterable<[name: string, value: string]> {
  readonly #values = new Map<string, string[]>();
  #nph = false;
  [SENT] = false;

  /** All values of the header, joined by commas. */
  get(name: string): string | undefined {
    return this.#values.get(headerKey(name))?.join(", ");
  }

  /** Its values as a list. */
  getAll(name: string): string[] {
    return [...(this.#values.get(headerKey(name)) ?? [])];
  }

  /** Its value as a date. */
  getDate(name: string): Date | undefined {
    return parseHttpDate(this.get(name) ?? "");
  }

  /** Whether it is set. */
  has(name: string): boolean {
    return this.#values.has(headerKey(name));
  }

  /** Replaces its values. */
  set(name: string, value: HeaderInput | readonly HeaderInput[]): this {
    const key = headerKey(name);
    this.#refuseIfSent(name);
    const values = isList(value) ? value.map(oneLine) : [oneLine(value)];
    if (values.length === 0) this.#values.delete(key);
    else this.#values.set(key, inProperForm(key, values));
    return this;
  }

  /** Adds a value. */
  append(name: string, value: HeaderInput): this {
    return this.set(name, [...this.getAll(name), value]);
  }

  /** Sets it unless it is set. */
  setIfAbsent(name: string, value: HeaderInput): this {
    return this.has(name) ? this : this.set(name, value);
  }

  /** Removes it, and returns what it held. */
  delete(name: string): string | undefined {
    const old = this.get(name);
    this.set(name, []);
    return old;
  }

  /** Removes all headers. */
  clear(): void {
    for (const key of this.#values.keys()) this.delete(key);
  }

  /** Takes out the headers that describe a body, and returns them. */
  removeContentHeaders(): ResponseHeaders {
    const removed = new ResponseHeaders();
    for (const [key, values] of this.#values) {
      if (!isContentHeader(key)) continue;
      removed.set(key, values);
      this.delete(key);
    }
    return removed;
  }

  /** A separate copy. */
  clone(): ResponseHeaders {
    const copy = new ResponseHeaders();
    for (const [key, values] of this.#values) copy.set(key, values);
    copy.nph = this.nph;
    return copy;
  }

  /** Whether none is set. */
  get isEmpty(): boolean {
    return this.#values.size === 0;
  }

  /** 200 unless you set it. */
  get status(): number {
    return Number.parseInt(this.get("Status") ?? "200");
  }

  set status(code: number) {
    this.set("Status", code);
  }

  /** The content type without its parameters, in lower case. */
  get mediaType(): string | undefined {
    return parseHeaderValue(this.get("Content-Type") ?? "").value || undefined;
  }

  /** That of the content type. */
  get charset(): string | undefined {
    return parseHeaderValue(this.get("Content-Type") ?? "").parameters.get("charset");
  }

  /** Non-parsed headers: the program writes the HTTP status line itself (RFC 3875, section 5). */
  get nph(): boolean {
    return this.#nph;
  }

  set nph(on: boolean) {
    this.#refuseIfSent("nph");
    this.#nph = on;
  }

  /** The names, in their usual spelling and order. */
  names(): string[] {
    return [...this.#values.keys()].sort(inCustomaryOrder).map(usualSpelling);
  }

  /** One pair for each value. */
  [Symbol.iterator](): Iterator<[name: string, value: string]> {
    const pairs: [string, string][] = [];
    for (const key of [...this.#values.keys()].sort(inCustomaryOrder)) {
      for (const value of this.#values.get(key) ?? []) {
        // An empty type is the way to say that none is wanted.
        if (value !== "" || key !== "content-type") pairs.push([usualSpelling(key), value]);
      }
    }
    return pairs[Symbol.iterator]();
  }

  /** The header lines, without the blank line that ends them. */
  toString(lineEnd = "\r\n"): string {
    let lines = "";
    for (const [name, value] of this) lines += `${name}: ${value}${lineEnd}`;
    return lines;
  }

  #refuseIfSent(name: string): void {
    if (!this[SENT]) return;
    throw new Error(`Cannot set ${name}: the headers have been sent. Set it before the first flush().`);
  }
}

function inProperForm(key: string, values: string[]): string[] {
  if (key === "status") return values.slice(-1).map(statusLine);
  return key === "location" || key === "content-location" ? values.map(encodeUrl) : values;
}

function isList(value: HeaderInput | readonly HeaderInput[]): value is readonly HeaderInput[] {
  return Array.isArray(value);
}

/** A line break in a value would start another header, so control characters become a space. */
function oneLine(value: HeaderInput): string {
  if (value instanceof Date) return httpDate(value);
  return String(value)
    .replace(/[^ -~\x80-\uffff]+/g, " ")
    .trim();
}
