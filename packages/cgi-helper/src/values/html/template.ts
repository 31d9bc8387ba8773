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
import { andThen, SLOT, textOf, unescapeHtml, type Escape } from "./text.ts";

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
  /** By the index of the value. */
  places: (Place | undefined)[];
  isOpen: boolean;
}

/** Output wants to know the outline of a page, and forms their controls. */
const NOTED = "!doctype html body main table ul ol pre form input button select textarea".split(" ");
const SPACE = " \t\n\r\f";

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
    this.#template = { strings, steps: [], places: [], isOpen: false };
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
    if (!startsName(this.#text.slice(this.#at, this.#at + 2))) return;
    const spelling = this.#readUntil(`${SPACE}/>`);
    const name = spelling.replaceAll(SLOT, "").toLowerCase();
    const isNoted = NOTED.includes(name);
    if (closes && isNoted) this.#addSteps(start).push(() => ({ name, closes }));
    this.#place(spelling, () => eachSlot(spelling, escapeInTagName));

    const attributes = this.#readAttributes(name, start);
    if (this.#text[this.#at++] !== ">") this.#template.isOpen = true;
    if (closes) return;
    if ((name === "main" || name === "body") && this.#text[this.#at] === "\n") this.#at++;
    if (isNoted) this.#addSteps(this.#at).push(noteOf(name, attributes));
    // An icon's empty <title/> or <style/> has no end tag to wait for.
    if (name !== "script" && name !== "textarea" && this.#text[this.#at - 2] === "/") return;
    this.#readContent(name, attributes.find((attribute) => attribute.name === "type")?.value);
  }

  #readAttributes(element: string, tagStart: number): Attribute[] {
    const attributes: Attribute[] = [];
    while (!["", ">"].includes(this.#nextAfter(`${SPACE}/`))) {
      const spelling = this.#text.charAt(this.#at++) + this.#readUntil(`${SPACE}/>=`);
      const name = spelling.replaceAll(SLOT, "").toLowerCase();
      const nameEnd = this.#at;
      const hasValue = this.#nextAfter(SPACE) === "=";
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
    this.#at++;
    const quote = this.#nextAfter(SPACE);
    if (quote !== '"' && quote !== "'") {
      const value = this.#readUntil(`${SPACE}>`);
      if (!value.includes(SLOT)) return { name, value, firstValue: 0 };
      // Escaping cannot protect <a href=${url}>: a space in the value would start another attribute.
      const tag = this.#text.slice(tagStart, this.#at).replaceAll(SLOT, "${...}");
      throw new Error(`Put quotes round the attribute's value in ${tag}`);
    }
    this.#at++;
    const value = this.#readUntil(quote);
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
        escapesInScript(code).map((escape) => andThen(escape, hideFromHtml)),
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
      this.#template.places[this.#values + index] = {
        escape,
        lead: leads[index] ?? "",
        isFirst: index === 0,
      };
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

  // Plain loops, because under CGI each regular expression is compiled anew for every request.
  #readUntil(stops: string): string {
    const start = this.#at;
    while (!stops.includes(this.#text.charAt(this.#at))) this.#at++;
    return this.#text.slice(start, this.#at);
  }

  /** Skips these characters, and tells the next. */
  #nextAfter(skipped: string): string {
    while (this.#at < this.#text.length && skipped.includes(this.#text.charAt(this.#at))) this.#at++;
    return this.#text.charAt(this.#at);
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

/** A doctype counts as a tag, and the `<![CDATA[` of a feed does not. */
function startsName(text: string): boolean {
  const lower = text.toLowerCase();
  const first = lower.charAt(0);
  return (first >= "a" && first <= "z") || first === SLOT || lower === "!d";
}

function noteOf(name: string, attributes: readonly Attribute[]): (values: readonly unknown[]) => Tag {
  const note = (values: readonly unknown[]): Tag => {
    const filled: Record<string, string> = {};
    for (const { name, value, firstValue } of attributes) {
      let index = firstValue;
      filled[name] = unescapeHtml(value).replaceAll(SLOT, () => textOf(values[index++]));
    }
    return { name, attributes: filled };
  };
  const fixed = attributes.some(({ value }) => value.includes(SLOT)) ? undefined : note([]);
  return fixed ? () => fixed : note;
}
