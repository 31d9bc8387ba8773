import { stringsOf } from "./backslashes.ts";
import { inInnerPage } from "./in-tag.ts";
import { Html, type Part } from "./markup.ts";
import { readTemplate, type Place, type Template } from "./template.ts";
import { escapeHtml, textOf } from "./text.ts";

export { escapeHtml, Html };

/** What may stand in a page. Text is escaped; `false`, `null` and `undefined` show as nothing. */
export type Content = Html | string | number | bigint | boolean | null | undefined | readonly Content[];

const written = new WeakMap<TemplateStringsArray, Template>();
const assembled = new Map<string, Template>();

/**
 * Writes markup. Every value is escaped for the place where it stands, unless it is itself the result of `html`.
 *
 * @example
 * html`<ul>${names.map((name) => html`<li><a href="?name=${name}">${name}</a></li>`)}</ul>`;
 */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  if (typeof strings === "string") throw new Error("html takes backticks and no brackets: html`<p>...</p>`");
  let template = written.get(strings);
  if (!template) written.set(strings, (template = readTemplate(stringsOf(strings))));
  return fill(template, values);
}

/** Vouches for markup from elsewhere. Never give it anything that a visitor typed. */
export function unsafeHtml(markup: string): Html {
  return fill(templateOf([textOf(markup)]), []);
}

/** Tells the options that may come first in a call from the content that follows them. */
export function isOptions<Options extends object>(first: Options | Content): first is Options {
  return typeof first === "object" && first !== null && Object.getPrototypeOf(first) === Object.prototype;
}

function fill(template: Template, values: readonly unknown[]): Html {
  const { strings, steps, places, isOpen } = template;
  const parts: Part[] = [];
  let before = "";
  for (const step of steps) {
    if (typeof step !== "number") {
      add(parts, typeof step === "string" ? step : step(values));
      continue;
    }
    const value = values[step];
    const place = places.get(step);
    if (typeof value === "object" && needsRereading(value, place)) return fillTogether(template, values);
    if (!place) {
      addContent(parts, value);
      continue;
    }
    before = (place.isFirst ? "" : before) + place.lead;
    const markup =
      value instanceof Html && place.escape !== inInnerPage ? value.toString() : place.escape(value, before);
    before += markup;
    add(parts, markup);
  }
  return new Html(parts, { strings, values, isOpen });
}

function addContent(parts: Part[], value: unknown): void {
  if (value instanceof Html) for (const part of Html.partsOf(value)) add(parts, part);
  else if (Array.isArray(value)) for (const item of value) addContent(parts, item);
  else add(parts, escapeHtml(textOf(value)));
}

function add(parts: Part[], part: Part): void {
  const last = parts.at(-1);
  if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
  else parts.push(part);
}

/** Markup was escaped to stand among text, and to be followed by text. Where either is not so, that does not hold. */
function needsRereading(value: unknown, place: Place | undefined): boolean {
  if (place?.escape === inInnerPage) return false;
  if (Array.isArray(value))
    return value.some((item) => (place !== undefined && item instanceof Html) || needsRereading(item, place));
  const source = value instanceof Html ? Html.sourceOf(value) : undefined;
  return source !== undefined && (source.isOpen || place !== undefined);
}

/** Writes the templates of such markup into the outer one, and reads them as one. */
function fillTogether(outer: Template, outerValues: readonly unknown[]): Html {
  const strings: string[] = [];
  const values: unknown[] = [];
  let text = outer.strings[0] ?? "";
  const addValue = (value: unknown): void => {
    strings.push(text);
    values.push(value);
    text = "";
  };
  const unfold = (value: unknown, place: Place | undefined): void => {
    if (!needsRereading(value, place)) return addValue(value);
    if (Array.isArray(value)) return value.forEach((item) => unfold(item, place));
    const source = Html.sourceOf(value as Html);
    source?.strings.forEach((piece, index) => {
      if (index > 0) addValue(source.values[index - 1]);
      text += piece;
    });
  };
  outerValues.forEach((value, index) => {
    unfold(value, outer.places.get(index));
    text += outer.strings[index + 1] ?? "";
  });
  return fill(templateOf([...strings, text]), values);
}

/** Text that was put together has no identity, so it is remembered by its content, within bounds. */
function templateOf(strings: readonly string[]): Template {
  const key = JSON.stringify(strings);
  const template = assembled.get(key) ?? readTemplate(strings);
  if (assembled.size > 200) assembled.clear();
  if (key.length < 20_000) assembled.set(key, template);
  return template;
}
