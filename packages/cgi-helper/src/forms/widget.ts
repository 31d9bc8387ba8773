import type { CgiRequest } from "../values/request/request.ts";
import { currentExchange } from "../exchange/scope.ts";
import { html, type Attributes, type Html } from "../values/html/html.ts";
import { problemsOf } from "./problems.ts";

export interface WidgetOptions {
  /** The field's name by default. */
  label?: string;
  /** A few words under the label. */
  hint?: string;
  /** Shows the default even after a submission. */
  override?: boolean;
  /** Any other attributes, such as `{ autocomplete: "email" }`. */
  attributes?: Attributes;
}

/** What all widgets have in common. */
export interface Widget {
  id: string;
  label: string;
  /** The values to show again, or undefined where the default applies. */
  sent: readonly string[] | undefined;
  /** How many earlier widgets have the same name. */
  position: number;
  /** The hint, and the message from `validate`. */
  notes: Html;
  /** For the control: its name, what ties it to the notes, and the caller's own. */
  attributes: Attributes;
}

export function widget(name: string, { label = name, hint, override, attributes }: WidgetOptions): Widget {
  const { widgetLabels } = currentExchange();
  const problems = problemsOf(currentExchange());
  const request = formRequest();
  const labels = widgetLabels.get(name) ?? [];
  const position = labels.push(label) - 1;
  widgetLabels.set(name, labels);

  const id = position === 0 ? widgetId(name) : `${widgetId(name)}-${position}`;
  const message = problems.get(name);
  const describedBy = [hint && `${id}-hint`, message && `${id}-problem`].filter(Boolean).join(" ");
  return {
    id,
    label,
    position,
    sent: request.submitted && !override ? request.fields.getAll(name) : undefined,
    notes: html`${hint && html`<small id="${id}-hint">${hint}</small>`}${
      message && html`<strong class="problem" id="${id}-problem">${message}</strong>`
    }`,
    attributes: {
      name,
      "aria-describedby": describedBy || undefined,
      "aria-invalid": message && "true",
      ...attributes,
    },
  };
}

/** Different names give different ids, whatever characters they have. */
export function widgetId(name: string): string {
  return `field-${name.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`)}`;
}

export function labelled({ id, label, notes }: Widget, control: Html): Html {
  return html`<div class="field"><label for="${id}">${label}</label>${notes}${control}</div>\n`;
}

export function formRequest(): CgiRequest {
  const { request } = currentExchange();
  if (!request)
    throw new Error("A form depends on the request, so make it inside the function given to cgi()");
  return request;
}
