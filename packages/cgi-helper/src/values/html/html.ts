import { stringsOf } from "./backslashes.ts";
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
 * const names = ["Ada", "<Bob>"];
 * html`<ul>${names.map((name) => html`<li><a href="?name=${name}">${name}</a></li>`)}</ul>`;
 */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  if (typeof strings === "string") throw new Error("html takes backticks and no brackets: html`<p>...</p>`");
  let template = written.get(strings);
  if (!template) written.set(strings, (template = readTemplate(stringsOf(strings))));
  return fill(template, values);
}

/**
 * Puts a string into a page as markup, without escaping it. Never give it anything that a visitor typed.
 *
 * @example
 * page("About", unsafeHtml("<p>Written by <em>me</em>.</p>"));
 */
export function unsafeHtml(markup: string): Html {
  return fill(templateOf([textOf(markup)]), []);
}

/** Tells the options that may come first in a call from the content that follows them. */
export function isOptions<Options extends object>(first: Options | Content): first is Options {
  return typeof first === "object" && first !== null && Object.getPrototypeOf(first) === Object.prototype;
}

export function fill(template: Template, values: readonly unknown[]): Html {
  const parts: Part[] = [];
  /** The markup since the last part. */
  let markup = "";
  let before = "";
  for (const step of template.steps) {
    if (typeof step === "string") markup += step;
    else if (typeof step === "function") {
      parts.push(markup, step(values));
      markup = "";
    } else {
      const value = values[step];
      const place = template.places[step];
      if (typeof value === "object" && needsRereading(value, place)) return fillTogether(template, values);
      if (place) {
        before = (place.isFirst ? "" : before) + place.lead;
        const escaped = attributesIn(value, place) ?? place.escape(value, before);
        before += escaped;
        markup += escaped;
      } else markup = addContent(parts, markup, value);
    }
  }
  parts.push(markup);
  return new Html(parts, template, values);
}

/** Adds a value that stands among text. Returns the markup since the last part. */
function addContent(parts: Part[], markupBefore: string, value: unknown): string {
  let markup = markupBefore;
  if (Array.isArray(value)) for (const item of value) markup = addContent(parts, markup, item);
  else if (!(value instanceof Html)) markup += escapeHtml(textOf(value));
  else {
    for (const part of Html.partsOf(value)) {
      if (typeof part === "string") markup += part;
      else {
        parts.push(markup, part);
        markup = "";
      }
    }
  }
  return markup;
}

/** What `attributes` made is plain markup with no template behind it, and is already fit for a tag. */
function attributesIn(value: unknown, place: Place): string | undefined {
  const parts = value instanceof Html && !place.escape.holds ? Html.partsOf(value) : [];
  return parts.length === 1 && typeof parts[0] === "string" ? parts[0] : undefined;
}

/** Markup was escaped to stand among text, and to be followed by text. Where either is not so, that does not hold. */
function needsRereading(value: unknown, place: Place | undefined): boolean {
  if (Array.isArray(value)) return value.some((item) => needsRereading(item, place));
  if (!(value instanceof Html)) return false;
  const source = Html.sourceOf(value);
  if (!source || !place) return source?.isOpen ?? false;
  const { holds } = place.escape;
  return holds === undefined || (holds === "string" && Html.valuesOf(value).length === 0);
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
    if (!needsRereading(value, place)) addValue(value);
    else if (Array.isArray(value)) for (const item of value) unfold(item, place);
    else if (value instanceof Html) {
      Html.sourceOf(value)?.strings.forEach((piece, index) => {
        if (index > 0) addValue(Html.valuesOf(value)[index - 1]);
        text += piece;
      });
    }
  };
  outerValues.forEach((value, index) => {
    unfold(value, outer.places[index]);
    text += outer.strings[index + 1] ?? "";
  });
  return fill(templateOf([...strings, text]), values);
}

/** Text that was put together has no identity, so it is remembered by its content, within bounds. */
export function templateOf(strings: readonly string[]): Template {
  const key = JSON.stringify(strings);
  const template = assembled.get(key) ?? readTemplate(strings);
  if (assembled.size > 200) assembled.clear();
  if (key.length < 20_000) assembled.set(key, template);
  return template;
}
