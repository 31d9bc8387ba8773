import { kindOfAttribute } from "./in-tag.ts";
import { canRun } from "./in-url.ts";
import { Html } from "./markup.ts";
import { BLOCKED, escapeHtml } from "./text.ts";

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `true` gives the bare name; `false` and `undefined` leave one out. */
export function attributes(values: Attributes): Html {
  let markup = "";
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined || value === false) continue;
    if (!/^[a-z][\w:-]*$/i.test(name)) throw new Error(`${JSON.stringify(name)} is not an attribute name`);
    const text = String(value);
    const isBlocked = text.includes(":") && kindOfAttribute(name) === "url" && canRun(text);
    markup += value === true ? ` ${name}` : ` ${name}="${isBlocked ? `about:${BLOCKED}` : escapeHtml(text)}"`;
  }
  return new Html([markup]);
}
