import type { ScriptResponse } from "../host/outcome.ts";
import { headerOf } from "../host/variables.ts";
import { bytesAsText, shorten } from "../text.ts";
import { CheckFailed } from "./check.ts";
import { parseDocument, valuesOf, type Document, type Element } from "./document.ts";

/** What came back for a request, after any redirects. */
export class Page {
  readonly status: number;
  readonly body: string;
  /** The query of the address that the browser ends up at. */
  readonly query: string;
  readonly wasRedirected: boolean;
  readonly #request: string;
  readonly #response: ScriptResponse;
  #parsed: Document | undefined;

  constructor(request: string, response: ScriptResponse, end: { query: string; wasRedirected: boolean }) {
    this.status = response.status;
    this.body = bytesAsText(response.body);
    this.query = end.query;
    this.wasRedirected = end.wasRedirected;
    this.#request = request;
    this.#response = response;
  }

  header(name: string): string {
    return headerOf(this.#response.headers, name) ?? "";
  }

  /** What a reader sees: no markup, no form fields, single spaces. */
  get text(): string {
    return this.#document.text;
  }

  get elements(): Element[] {
    return this.#document.elements;
  }

  /** The numbers in the text, in order, then those shown in fields. */
  get numbers(): number[] {
    const found = this.text.replace(/[−–]/g, "-").match(/(?:(?<![\w)-])-)?\d+(?:\.\d+)?/g) ?? [];
    // A read-only field is already part of the text.
    const shown = this.elements.filter(
      ({ name, attributes }) =>
        name === "input" && !("readonly" in attributes) && /^(text|number|)$/i.test(attributes.type ?? ""),
    );
    // The whole value must be a number: a seed such as 6s7eri25 only starts like one.
    const inFields = shown
      .map(({ attributes }) => attributes.value ?? "")
      .filter((value) => Number(value) === Number.parseFloat(value));
    return [...found.map(Number), ...inFields.map(Number).filter(Number.isFinite)];
  }

  /** The body as JSON. The check fails if it is not. */
  json(): unknown {
    try {
      return JSON.parse(this.body) ?? {};
    } catch {
      return this.fail("JSON", "Look at HTTP_ACCEPT, and answer in JSON when it asks for that.");
    }
  }

  hasField(name: string): boolean {
    return this.elements.some(
      (each) => /^(input|select|textarea)$/.test(each.name) && each.attributes.name === name,
    );
  }

  /** What the page's form holds under a name. */
  values(name: string): string[] {
    return valuesOf(this.#document, name);
  }

  expect(condition: boolean, expected: string, hint: string): this {
    return condition ? this : this.fail(expected, hint);
  }

  expectText(text: string, hint: string): this {
    return this.expect(
      this.text.toLowerCase().includes(text.toLowerCase()),
      `a page that says "${text}"`,
      hint,
    );
  }

  expectStatus(status: number, hint: string): this {
    return this.expect(this.status === status, `status ${status}`, hint);
  }

  fail(expected: string, hint: string): never {
    const names = new Set(this.elements.flatMap(({ attributes }) => attributes.name ?? []));
    const fields = [...names].filter((name) => this.hasField(name));
    const held = fields.map((name) => `${name}=${JSON.stringify(this.values(name).join(", "))}`).join(" ");
    const lines = [
      `status ${this.status}, ${this.header("Content-Type") || "no Content-Type"}`,
      shorten(this.text, 400) || "(no text)",
    ];
    if (held) lines.push(shorten(`form fields: ${held}`, 300));
    throw new CheckFailed({ request: this.#request, expected, actual: lines.join("\n"), hint });
  }

  get #document(): Document {
    const isMarkup = /^$|html|xml/i.test(this.header("Content-Type"));
    return (this.#parsed ??= isMarkup
      ? parseDocument(this.body)
      : { text: this.body.replace(/\s+/g, " ").trim(), elements: [] });
  }
}
