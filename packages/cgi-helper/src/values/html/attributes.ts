import { kindOfAttribute } from "./in-tag.ts";
import { canRun } from "./in-url.ts";
import { Html } from "./markup.ts";
import { BLOCKED, escapeHtml } from "./text.ts";

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `true` gives the bare name; `false` and `undefined` leave one out. A later list overrides an earlier one. */
export function attributes(...lists: (Attributes | undefined)[]): Html {
  const values = Object.assign({}, ...lists) as Attributes;
  let markup = "";
  for (const name in values) {
    const value = values[name];
    if (value === undefined || value === false) continue;
    const text = String(value);
    const isBlocked = text.includes(":") && kindOfAttribute(name) === "url" && canRun(text);
    markup += value === true ? ` ${name}` : ` ${name}="${isBlocked ? `about:${BLOCKED}` : escapeHtml(text)}"`;
  }
  return new Html([markup]);
}

/** For the attributes that a program gives, before they reach `attributes`. */
export function checkedNames(values: Attributes | undefined): Attributes | undefined {
  const odd = values && Object.keys(values).find((name) => !/^[a-z][\w:-]*$/i.test(name));
  if (odd !== undefined) throw new Error(`${JSON.stringify(odd)} is not an attribute name`);
  return values && { ...values };
}
