import type { Fields } from "../request/fields.ts";
import { html, type Html } from "./html.ts";

/**
 * Lists every field with all its values, so that you can see what a form sent.
 *
 * @example
 * return page("You sent", dumpFields(request.fields));
 */
export function dumpFields(fields: Fields): Html {
  if (fields.isEmpty) return html`<p>No fields were sent.</p>\n`;
  const entries = fields.names().map((name) => {
    const values = fields.getAll(name).map((value) => html`<dd class="typed">${value}</dd>`);
    return html`<dt><strong class="typed">${name}</strong></dt>${values}\n`;
  });
  return html`<dl class="card">\n${entries}</dl>\n`;
}
