import { fill, templateOf } from "./html.ts";
import { kindOfAttribute } from "./in-tag.ts";
import { canRun } from "./in-url.ts";
import { Html } from "./markup.ts";
import { BLOCKED, escapeHtml } from "./text.ts";

/** HTML attributes by name. `true` gives the bare name, and `false` or `undefined` leaves it out. */
export type Attributes = Readonly<Record<string, string | number | boolean | Html | undefined>>;

/** `true` gives the bare name; `false` and `undefined` leave one out. A later list overrides an earlier one. */
export function attributes(...lists: (Attributes | undefined)[]): Html {
  const values = Object.assign({}, ...lists) as Attributes;
  let markup = "";
  for (const name in values) {
    const value = values[name];
    if (value === undefined || value === false) continue;
    if (value === true) markup += ` ${name}`;
    else
      markup += ` ${name}="${value instanceof Html ? fromTemplate(name, value) : fromText(name, String(value))}"`;
  }
  return new Html([markup]);
}

function fromText(name: string, text: string): string {
  const isBlocked = text.includes(":") && kindOfAttribute(name) === "url" && canRun(text);
  return isBlocked ? `about:${BLOCKED}` : escapeHtml(text);
}

/** Fills the template again inside a tag, so that its values are escaped for this attribute. */
function fromTemplate(name: string, value: Html): string {
  const source = Html.sourceOf(value);
  if (!source) return escapeHtml(value.toString());
  const [start, end] = [`<a ${name}="`, '">'];
  const strings = source.strings.map(
    (text, index, { length }) =>
      (index === 0 ? start : "") + text.replaceAll('"', "&quot;") + (index === length - 1 ? end : ""),
  );
  return fill(templateOf(strings), Html.valuesOf(value)).toString().slice(start.length, -end.length);
}

/** For the attributes that a program gives, before they reach `attributes`. */
export function checkedNames(values: Attributes | undefined): Attributes | undefined {
  const odd = values && Object.keys(values).find((name) => !/^[a-z][\w:-]*$/i.test(name));
  if (odd !== undefined) throw new Error(`${JSON.stringify(odd)} is not an attribute name`);
  return values && { ...values };
}
