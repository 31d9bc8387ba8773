import { attributes, checkedNames, type Attributes } from "../values/html/attributes.ts";
import { html, Html, isOptions, type Content } from "../values/html/html.ts";
import type { FormState } from "./form-state.ts";
import { KEY_MARKER } from "./markers.ts";
import { FormPiece, formRequest, hasFileField } from "./page-forms.ts";

/** What `form` may take as its first argument. */
export interface FormOptions {
  /** Where the form is sent. By default that is this program with its PATH_INFO, but without the query. */
  action?: string;
  /** `post` by default. */
  method?: "get" | "post";
  /** Any other attributes of the `<form>` tag. */
  attributes?: Attributes;
}

/**
 * A form that posts to this program. If it was submitted and `validate` failed, it opens with a list of what to
 * mend. The page's query is not sent with it: on the page `?id=3`, add `hiddenField("id")` to keep the id.
 *
 * @example
 * form(textField("name"), submit("Greet"));
 * form(hiddenField("id"), textArea("comment"), submit("Comment"));
 * form({ method: "get" }, textField("q"), submit("Search"));
 */
export function form(first: FormOptions | Content, ...content: Content[]): Html {
  if (!isOptions<FormOptions>(first)) return form({}, first, content);
  const request = formRequest();
  const { action = request.link({}, request.pathInfo), method = "post" } = first;
  const inside = html`${content}`;
  const enctype = hasFileField(inside) && "multipart/form-data";
  const own = { method, action: action || undefined, enctype, ...checkedNames(first.attributes) };
  const start = new Html([
    `<form${attributes(own).toString()}>\n`,
    { name: "form", attributes: { method: own.method, action: own.action ?? "" } },
    new FormPiece((state) => html`${problemList(state)}${state.keys.map(keyMarker)}`),
  ]);
  return html`${start}${inside}</form>\n`;
}

function keyMarker(name: string): Html {
  return html`<input type="hidden" name="${KEY_MARKER}" value="${name}">\n`;
}

function problemList({ listed, anchors }: FormState): Html | undefined {
  if (listed.size === 0) return undefined;
  const items = Array.from(listed, ([name, message]) => {
    const field = anchors.get(name);
    return html`<li>${field && html`<a href="#${field.id}">${field.label}</a>: `}${message}</li>`;
  });
  return html`<div class="problems" role="alert"><strong>Please mend this and send the form again:</strong>
<ul>${items}</ul></div>\n`;
}

/**
 * A button that sends the form. With a `name`, the button that was pressed is sent as a field. Its `value` is the
 * label by default.
 *
 * @example
 * form(submit("Save"), submit("Delete", { name: "delete" }));
 * const wantsDelete = request.fields.has("delete");
 */
export function submit(label = "Submit", { name, value }: { name?: string; value?: string } = {}): Html {
  if (!name) return html`<button type="submit">${label}</button>\n`;
  return html`<button type="submit" name="${name}" value="${value ?? label}">${label}</button>\n`;
}

/**
 * A button that puts the form back as it was when the page loaded.
 *
 * @example
 * form(textField("name"), submit(), reset("Start again"));
 */
export function reset(label = "Reset"): Html {
  return html`<button type="reset">${label}</button>\n`;
}

/**
 * A picture that submits the form. Read the click with `request.fields.point(name)`.
 *
 * @example
 * form(imageButton("map", { src: "/map.png", label: "Choose a place" }));
 */
export function imageButton(name: string, { src, label = name }: { src: string; label?: string }): Html {
  return html`<input type="image" name="${name}" src="${src}" alt="${label}">\n`;
}
