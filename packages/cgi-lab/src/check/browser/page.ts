import { headerOf } from "../../run/host/variables.ts";
import { bytesAsText, shorten } from "../../base/text.ts";
import { CheckFailed, type Asked } from "../failure.ts";
import type { Received } from "../site.ts";
import { parseDocument, valuesOf, type Document, type Element } from "../../base/document.ts";
import type { OwnNames } from "./field-names.ts";

/** How a page came to be shown. */
export interface Arrival {
  address: URL;
  wasRedirected: boolean;
  ownNames?: OwnNames;
  /** Called whenever a check expects something of the page. */
  onJudged?: () => void;
}

const SHOWN_TAG = /<\/[a-z]\w*>|<br ?\/?>/i;
const SHOWN_TAG_HINT =
  "The page shows its own tags as text. Escape only what visitors typed, and send text/html. In TypeScript, a template that holds markup needs the html tag before it.";

/** What came back for a request, after any redirects. */
export class Page {
  /** The HTTP status, such as 200. */
  readonly status: number;
  /** All that follows the header, markup too. */
  readonly body: string;
  /** Where the browser ends up. */
  readonly address: URL;
  /** The query of that address. */
  readonly query: string;
  /** Whether the browser was sent on to get this page. */
  readonly wasRedirected: boolean;
  readonly #asked: Asked;
  readonly #answer: Received;
  readonly #arrival: Arrival;
  #parsed: Omit<Document, "lines"> | undefined;

  /** @internal */
  constructor(asked: Asked, answer: Received, arrival: Arrival) {
    this.status = answer.status;
    this.body = bytesAsText(answer.body);
    this.address = arrival.address;
    this.query = arrival.address.search.slice(1);
    this.wasRedirected = arrival.wasRedirected;
    this.#asked = asked;
    this.#answer = answer;
    this.#arrival = arrival;
  }

  /**
   * A header's value, or `""` if there is none. Capitals in the name do not matter.
   *
   * @example
   * const isHtml = page.header("Content-Type").startsWith("text/html");
   */
  header(name: string): string {
    return headerOf(this.#answer.headers, name) ?? "";
  }

  /** What a reader sees: no markup, no form fields, single spaces. */
  get text(): string {
    return this.#document.text;
  }

  /** Every tag of the page, in order. */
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

  /**
   * The body as JSON. The check fails if it is not.
   *
   * @example
   * const { total } = page.json() as { total?: number };
   */
  json(): unknown {
    try {
      return JSON.parse(this.body) ?? {};
    } catch {
      return this.fail("JSON", "Look at HTTP_ACCEPT, and answer in JSON when it asks for that.");
    }
  }

  /**
   * Whether the page has a field of this name, or the one that the solution's form has in its place.
   *
   * @example
   * page.expect(page.hasField("name"), "the form again", "Send the form back.");
   */
  hasField(name: string): boolean {
    const own = this.#ownName(name);
    return this.elements.some(
      (each) => /^(input|select|textarea)$/.test(each.name) && each.attributes.name === own,
    );
  }

  /**
   * What the page's form holds under a name.
   *
   * @example
   * page.expect(page.values("name").includes("Ada"), "the form with Ada in it", "Fill in what was sent.");
   */
  values(name: string): string[] {
    return valuesOf(this.#document, this.#ownName(name));
  }

  /**
   * Fails the check unless the condition holds. The report shows the request, `expected`, this page and the hint.
   *
   * @example
   * page.expect(page.numbers.includes(76), "the sum 76", "Add the values as numbers.");
   */
  expect(condition: boolean, expected: string, hint: string): this {
    this.#arrival.onJudged?.();
    return condition ? this : this.fail(expected, hint);
  }

  /**
   * Whether a reader sees the text, whatever its capitals. A number at either end must be whole: `tea: 33` does not
   * show `tea: 3`.
   *
   * @example
   * const isListed = page.shows("Ada");
   */
  shows(text: string): boolean {
    const before = /^\d/.test(text) ? String.raw`(?<!\d\.?)` : "";
    const after = /\d$/.test(text) ? String.raw`(?!\d|\.0*[1-9]|,\d{3}\b)` : "";
    const words = text.toLowerCase().replace(/[^\w\s]/g, "\\$&");
    return new RegExp(before + words + after).test(this.text.toLowerCase());
  }

  /**
   * Fails the check unless the page `shows` the text.
   *
   * @example
   * page.expectText("tea: 3", "Count each vote once.");
   */
  expectText(text: string, hint: string): this {
    return this.expect(this.shows(text), `a page that says "${text}"`, hint);
  }

  /**
   * Fails if the markup around a text is shown, where it should have been obeyed.
   *
   * @example
   * page.expectNoTagsAround("Ada");
   */
  expectNoTagsAround(text: string): this {
    const at = this.text.indexOf(text);
    const around = at < 0 ? "" : this.text.slice(Math.max(0, at - 80), at + text.length + 80);
    return this.expect(!SHOWN_TAG.test(around), `"${text}" with no tags to be seen`, SHOWN_TAG_HINT);
  }

  /**
   * Fails the check unless the page has this status.
   *
   * @example
   * page.expectStatus(404, "Look for the id before you use it.");
   */
  expectStatus(status: number, hint: string): this {
    return this.expect(this.status === status, `status ${status}`, hint);
  }

  /**
   * Fails the check, with this page as what was seen.
   *
   * @example
   * const total = page.numbers[0] ?? page.fail("a number", "Show the total in digits.");
   */
  fail(expected: string, hint: string): never {
    const names = new Set(this.elements.flatMap(({ attributes }) => attributes.name ?? []));
    const fields = [...names].filter((name) => this.hasField(name));
    const held = fields.map((name) => `${name}=${JSON.stringify(this.values(name).join(", "))}`).join(" ");
    const lines = [
      `status ${this.status}, ${this.header("Content-Type") || "no Content-Type"}`,
      shorten(this.text, 400) || "(no text)",
    ];
    if (held) lines.push(shorten(`form fields: ${held}`, 300));
    const { crash, log } = this.#answer;
    if (crash ?? log) lines.push(crash?.problem ?? `error log: ${shorten(log ?? "", 600)}`);
    const showsItsPage = /<(form|html|body)\b/i.test(this.text);
    throw new CheckFailed({
      ...this.#asked,
      expected,
      actual: lines.join("\n"),
      hint: showsItsPage ? SHOWN_TAG_HINT : crash ? `Mend the crash first. ${hint}` : hint,
    });
  }

  #ownName(name: string): string {
    return this.#arrival.ownNames?.get(name) ?? name;
  }

  get #document(): Omit<Document, "lines"> {
    const isMarkup = /^$|html|xml/i.test(this.header("Content-Type"));
    return (this.#parsed ??= isMarkup
      ? parseDocument(this.body)
      : { text: this.body.replace(/\s+/g, " ").trim(), elements: [] });
  }
}
