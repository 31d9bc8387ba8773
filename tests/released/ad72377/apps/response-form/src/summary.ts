import { html, type Fields, type Html } from "cgi-helper";
import { LABELS } from "./survey-form.ts";

export function summary(fields: Fields): Html {
  const rows = Object.entries(LABELS).map(
    ([name, label]) =>
      html`<tr><th scope="row">${label}</th><td class="typed">${answer(fields, name)}</td></tr>\n`,
  );
  return html`<table><tbody>${rows}</tbody></table>`;
}

function answer(fields: Fields, name: string): string {
  // A box that is not ticked sends nothing at all.
  if (name === "student") return fields.has(name) ? "yes" : "no";
  const values = fields.getAll(name).map((value) => value.trim());
  return values.filter(Boolean).join(", ") || "(no response)";
}
