import { attributes, type Attributes } from "../values/html/attributes.ts";
import { html, type Html } from "../values/html/html.ts";
import { labelled, widget, type Widget, type WidgetOptions } from "./widget.ts";

interface TextOptions extends WidgetOptions {
  default?: string;
  size?: number;
  maxlength?: number;
}

/**
 * A line of text. Like every widget it is sticky: after a submission it shows what was sent.
 *
 * @example
 * textField("name", { label: "Your name", size: 30 });
 */
export function textField(name: string, options: TextOptions = {}): Html {
  const { default: preset, size, maxlength } = options;
  return widget({ name, kind: "text" }, options, (field) =>
    input(field, { type: "text", value: stickyText(field, preset), size, maxlength }),
  );
}

/** Never sticky: a password is not sent back to the browser. */
export function passwordField(name: string, options: Omit<TextOptions, "default" | "override"> = {}): Html {
  const { size, maxlength } = options;
  return widget({ name, kind: "text" }, options, (field) =>
    input(field, { type: "password", size, maxlength }),
  );
}

/** A form that has one is sent as multipart. The files arrive in `request.uploads`. */
export function fileField(name: string, options: WidgetOptions & { multiple?: boolean } = {}): Html {
  const { multiple } = options;
  return widget({ name, kind: "choice", isFile: true }, options, (field) =>
    input(field, { type: "file", multiple }),
  );
}

/** A `value` is always sent as it is. A `default` gives way to what was sent, unless it tells one form from another. */
export function hiddenField(
  name: string,
  options: Pick<TextOptions, "default" | "override"> & { value?: string | number } = {},
): Html {
  const { value, default: preset, override } = options;
  const holding = (text: string | number | undefined): Html =>
    html`<input type="hidden" name="${name}" value="${text}">\n`;
  if (value != null || override) return holding(value ?? preset);
  const control = { name, kind: "hidden", value: preset?.toString(), isSticky: true } as const;
  return widget(control, options, (field) => holding(stickyText(field, preset)));
}

export function textArea(
  name: string,
  options: Omit<TextOptions, "size"> & { rows?: number; columns?: number } = {},
): Html {
  const { default: preset, rows = 4, columns = 50, maxlength } = options;
  return widget({ name, kind: "text" }, options, (field) => {
    const all = attributes({ id: field.id, rows, cols: columns, maxlength }, field.attributes);
    // Browsers drop one line break after the tag, so give them one that is not the visitor's.
    return labelled(field, html`<textarea${all}>\n${stickyText(field, preset)}</textarea>`);
  });
}

function stickyText({ sent, position }: Widget, preset: string | undefined): string | undefined {
  return sent?.[position] ?? preset;
}

function input(field: Widget, own: Attributes): Html {
  return labelled(field, html`<input${attributes(own, { id: field.id }, field.attributes)}>`);
}
