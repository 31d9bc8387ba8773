import { checkedNames, type Attributes } from "../values/html/attributes.ts";
import { html, Html, type Content } from "../values/html/html.ts";
import type { FormState } from "./form-state.ts";
import { FormPiece, type Spot } from "./page-forms.ts";
import type { Control } from "./controls.ts";

/** What every visible form field takes. */
export interface WidgetOptions {
  /** The words beside the field. By default, its name. */
  label?: string;
  /** A few words under the label. */
  hint?: string;
  /** Shows the `default` even after the form was submitted, in place of what was sent. */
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
  /** How many earlier widgets of its form have the same name. */
  position: number;
  /** The hint, and the message from `validate`. */
  notes: Content;
  /** For the control: its name, what ties it to the notes, and the caller's own. */
  attributes: Attributes;
}

/** `draw` runs when the page is written, and it is known whether the widget's form was the one submitted. */
export function widget(control: Control, options: WidgetOptions, draw: (field: Widget) => Html): Html {
  const { name } = control;
  const { label = name, hint, override } = options;
  const attributes = checkedNames(options.attributes);
  if (attributes?.type === "file") control.isFile = true;
  control.label = label;

  const drawIn = (form: FormState, { id, position }: Spot): Html => {
    const message = form.problems.get(name);
    const describedBy = `${hint ? `${id}-hint` : ""} ${message ? `${id}-problem` : ""}`.trim();
    const own = { name, "aria-describedby": describedBy || undefined, "aria-invalid": message && "true" };
    return draw({
      id,
      label,
      position,
      sent: override ? undefined : form.sent(control),
      notes: [
        hint && html`<small id="${id}-hint">${hint}</small>`,
        message && html`<strong class="problem" id="${id}-problem">${message}</strong>`,
      ],
      attributes: Object.assign(own, attributes),
    });
  };
  return new Html([new FormPiece(drawIn, control)]);
}

export function labelled({ id, label, notes }: Widget, control: Html): Html {
  return html`<div class="field"><label for="${id}">${label}</label>${notes}${control}</div>\n`;
}
