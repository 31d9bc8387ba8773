import { attributes, type Attributes } from "../values/html/attributes.ts";
import { html, type Html } from "../values/html/html.ts";
import { labelled, widget, type Widget, type WidgetOptions } from "./widget.ts";

/** What a field for text takes. */
interface TextOptions extends WidgetOptions {
  /** The text that it starts with. */
  default?: string;
  /** Its width in characters. */
  size?: number;
  /** How many characters a browser lets the visitor type. Check the length with `validate` too. */
  maxlength?: number;
}

/**
 * A field for one line of text. Like the other fields it is sticky: after its form was submitted, it shows what was
 * sent.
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

/**
 * A field that hides what is typed. It is never sticky, so a password is not sent back to the browser.
 *
 * @example
 * passwordField("password", { label: "Password" });
 */
export function passwordField(name: string, options: Omit<TextOptions, "default" | "override"> = {}): Html {
  const { size, maxlength } = options;
  return widget({ name, kind: "text" }, options, (field) =>
    input(field, { type: "password", size, maxlength }),
  );
}

/**
 * A field for a file, or with `multiple` for several. Its form is sent as multipart. Read the file with the `upload`
 * rule, or from `request.uploads`.
 *
 * @example
 * form(fileField("photo", { label: "Your photo" }), submit("Upload"));
 */
export function fileField(name: string, options: WidgetOptions & { multiple?: boolean } = {}): Html {
  const { multiple } = options;
  return widget({ name, kind: "choice", isFile: true }, options, (field) =>
    input(field, { type: "file", multiple }),
  );
}

/**
 * A field that is sent but not shown. With no options, it passes on the value that this request brought under its
 * name. A `value` is always sent as it is. A `default` gives way to what was sent, unless it tells one form from
 * another.
 *
 * @example
 * hiddenField("id"); // On the page ?id=3, the form sends id=3.
 * hiddenField("id", { value: 7 });
 */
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

/**
 * A field for several lines of text. It has 4 `rows` and 50 `columns` by default.
 *
 * @example
 * textArea("message", { label: "Your message", rows: 8 });
 */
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
