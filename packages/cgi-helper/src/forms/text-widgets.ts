import { attributes, html, type Attributes, type Html } from "../values/html/html.ts";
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
  const field = widget(name, options);
  const { size, maxlength } = options;
  return input(field, { type: "text", value: stickyText(field, options), size, maxlength });
}

/** Never sticky: a password is not sent back to the browser. */
export function passwordField(name: string, options: Omit<TextOptions, "default" | "override"> = {}): Html {
  return input(widget(name, options), { type: "password", size: options.size, maxlength: options.maxlength });
}

/** A form that has one is sent as multipart. The files arrive in `request.uploads`. */
export function fileField(name: string, options: WidgetOptions & { multiple?: boolean } = {}): Html {
  return input(widget(name, options), { type: "file", multiple: options.multiple });
}

/** A `value` is always sent as it is. A `default` gives way to what was sent, as in any other widget. */
export function hiddenField(
  name: string,
  options: Pick<TextOptions, "default" | "override"> & { value?: string | number } = {},
): Html {
  const value =
    options.value ?? (options.override ? options.default : stickyText(widget(name, options), options));
  return html`<input type="hidden" name="${name}" value="${value}">\n`;
}

export function textArea(
  name: string,
  options: Omit<TextOptions, "size"> & { rows?: number; columns?: number } = {},
): Html {
  const field = widget(name, options);
  const { rows = 4, columns = 50, maxlength } = options;
  const all = attributes({ id: field.id, rows, cols: columns, maxlength, ...field.attributes });
  // Browsers drop one line break after the tag, so give them one that is not the visitor's.
  return labelled(field, html`<textarea${all}>\n${stickyText(field, options)}</textarea>`);
}

function stickyText({ sent, position }: Widget, options: TextOptions): string | undefined {
  return sent?.[position] ?? options.default;
}

function input(field: Widget, own: Attributes): Html {
  return labelled(field, html`<input${attributes({ ...own, id: field.id, ...field.attributes })}>`);
}
