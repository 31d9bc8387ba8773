import { escapesInScript, hideFromHtml } from "./in-script.ts";
import { escapesInStyle } from "./in-style.ts";
import {
  eachSlot,
  escapeAmongAttributes,
  escapeInAttributeName,
  escapeInTagName,
  escapesInAttribute,
} from "./in-tag.ts";
import type { Tag } from "./markup.ts";
import { SLOT, textOf, unescapeHtml, type Escape } from "./text.ts";

/** Where a value stands, if not among the text of the page. */
export interface Place {
  escape: Escape;
  /** The template's text since the previous value of the same name, attribute or script, or since its start. */
  lead: string;
  isFirst: boolean;
}

export interface Template {
  strings: readonly string[];
  /** In order: markup as it is, the index of a value, or a note of a tag. */
  steps: (string | number | ((values: readonly unknown[]) => Tag))[];
  places: Map<number, Place>;
  isOpen: boolean;
}

/** Output wants to know the outline of a page, and forms their controls. */
const NOTED = "!doctype html body main table ul ol pre form input button select textarea".split(" ");

/** Reads a template as a browser would, to learn where each of its values stands. */
export function readTemplate(strings: readonly string[]): Template {
  return new Reader(strings).read();
}

class Reader {
  readonly #template: Template;
  /** The strings joined by SLOT. */
  readonly #text: string;
  #at = 0;
  /** How many values, and how much text, are in `steps`. */
  #values = 0;
  #done = 0;

  constructor(strings: readonly string[]) {
    this.#template = { strings, steps: [], places: new Map(), isOpen: false };
    this.#text = strings.map((text) => text.replaceAll(SLOT, "\ufffd")).join(SLOT);
  }

  read(): Template {
    for (let start; (start = this.#text.indexOf("<", this.#at)) >= 0;) {
      this.#at = start + 1;
      if (this.#text.startsWith("!--", this.#at)) this.#skipTo(/--!?>/g);
      else this.#readTag(start);
    }
    this.#addSteps(this.#text.length);
    return this.#template;
  }

  #readTag(start: number): void {
    const closes = this.#text[this.#at] === "/";
    if (closes) this.#at++;
    const spelling = this.#take(/[a-zA-Z!\0][^\s/>]*/y);
    if (!spelling) return;
    const name = spelling.replaceAll(SLOT, "").toLowerCase();
    const isNoted = NOTED.includes(name);
    if (closes && isNoted) this.#addSteps(start).push(() => ({ name, closes }));
    this.#place(spelling, () => eachSlot(spelling, escapeInTagName));

    const attributes = this.#readAttributes(name, start);
    if (this.#text[this.#at++] !== ">") this.#template.isOpen = true;
    if (closes) return;
    if (name === "main" || name === "body") this.#take(/\n/y);
    if (isNoted)
      this.#addSteps(this.#at).push((values) => ({ name, attributes: filledIn(attributes, values) }));
    this.#readContent(name, attributes.find((attribute) => attribute.name === "type")?.value);
  }

  #readAttributes(element: string, tagStart: number): Attribute[] {
    const attributes: Attribute[] = [];
    for (let spelling; this.#take(/[\s/]*/y), (spelling = this.#take(/[^>][^\s/>=]*/y));) {
      const name = spelling.replaceAll(SLOT, "").toLowerCase();
      const nameEnd = this.#at;
      const hasValue = this.#take(/\s*=\s*/y) !== "";
      this.#place(
        spelling,
        () => eachSlot(spelling, hasValue ? escapeInAttributeName : escapeAmongAttributes),
        nameEnd,
      );
      attributes.push(
        hasValue ? this.#readValue(element, name, tagStart) : { name, value: "", firstValue: 0 },
      );
    }
    return attributes;
  }

  #readValue(element: string, name: string, tagStart: number): Attribute {
    const quote = this.#text.charAt(this.#at);
    if (quote !== '"' && quote !== "'") {
      const value = this.#take(/[^\s>]*/y);
      if (!value.includes(SLOT)) return { name, value, firstValue: 0 };
      // Escaping cannot protect <a href=${url}>: a space in the value would start another attribute.
      const tag = this.#text.slice(tagStart, this.#at).replaceAll(SLOT, "${...}");
      throw new Error(`Put quotes round the attribute's value in ${tag}`);
    }
    this.#at++;
    const value = this.#take(quote === '"' ? /[^"]*/y : /[^']*/y);
    const firstValue = this.#place(value, () => escapesInAttribute(element, name, value));
    this.#at++;
    return { name, value, firstValue };
  }

  /** Some elements hold no tags, only text or code up to their own end tag. */
  #readContent(element: string, type = ""): void {
    if (element === "title") this.#skipTo(/<\/title/gi);
    else if (element === "textarea") this.#skipTo(/<\/textarea/gi);
    else if (element === "style") this.#readCode(/<\/style/gi, escapesInStyle);
    else if (element === "script" && !/template|html|plain/i.test(type))
      this.#readCode(/<\/script/gi, (code) =>
        escapesInScript(code).map((escape) => (value, before) => hideFromHtml(escape(value, before))),
      );
  }

  #readCode(endTag: RegExp, escapesIn: (code: string) => Escape[]): void {
    const code = this.#skipTo(endTag);
    this.#place(code, () => escapesIn(code));
    if (this.#at >= this.#text.length) this.#template.isOpen = true;
  }

  /** Gives the values in `stretch`, which has just been read, their escapes. Returns the index of the first. */
  #place(stretch: string, escapes: () => Escape[], end = this.#at): number {
    if (!stretch.includes(SLOT)) return 0;
    this.#addSteps(end - stretch.length);
    const leads = stretch.split(SLOT);
    for (const [index, escape] of escapes().entries())
      this.#template.places.set(this.#values + index, {
        escape,
        lead: leads[index] ?? "",
        isFirst: index === 0,
      });
    return this.#values;
  }

  #addSteps(end: number): Template["steps"] {
    const { steps } = this.#template;
    for (const [index, markup] of this.#text.slice(this.#done, end).split(SLOT).entries()) {
      if (index > 0) steps.push(this.#values++);
      if (markup) steps.push(markup);
    }
    this.#done = end;
    return steps;
  }

  /** Reads what a sticky pattern matches here, if anything. */
  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#text)?.[0] ?? "";
    this.#at += text.length;
    return text;
  }

  /** Reads up to the next match of a global pattern, or to the end. */
  #skipTo(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#at);
    this.#at = pattern.exec(this.#text)?.index ?? this.#text.length;
    return this.#text.slice(start, this.#at);
  }
}

interface Attribute {
  name: string;
  value: string;
  /** The index of the first of the template's values that stands in it. */
  firstValue: number;
}

function filledIn(attributes: readonly Attribute[], values: readonly unknown[]): Record<string, string> {
  const filled: Record<string, string> = {};
  for (const { name, value, firstValue } of attributes) {
    let index = firstValue;
    filled[name] = unescapeHtml(value).replaceAll(SLOT, () => textOf(values[index++]));
  }
  return filled;
}
