import { currentExchange } from "../exchange/scope.ts";
import {
  attributes,
  html,
  isOptions,
  render,
  unsafeHtml,
  type Attributes,
  type Content,
  type Html,
} from "../values/html/html.ts";
import { problemsOf } from "./problems.ts";
import { formRequest, widgetId } from "./widget.ts";

export interface FormOptions {
  /** The script itself by default. */
  action?: string;
  /** `post` by default. */
  method?: "get" | "post";
  attributes?: Attributes;
}

/**
 * A form that posts to this script. After a failed `validate`, it opens with a list of what to mend.
 *
 * @example
 * form(textField("name"), submit("Greet"));
 * form({ method: "get" }, textField("q"), submit("Search"));
 */
export function form(first: FormOptions | Content, ...content: Content[]): Html {
  if (!isOptions<FormOptions>(first)) return form({}, first, content);
  const { action = formRequest().scriptPath, method = "post" } = first;
  const inside = render(content);
  const enctype = inside.includes(' type="file"') && "multipart/form-data";
  const all = attributes({ method, action: action || undefined, enctype, ...first.attributes });
  return html`<form${all}>\n${problemList(inside)}${unsafeHtml(inside)}</form>\n`;
}

function problemList(inside: string): Html | undefined {
  const { widgetLabels } = currentExchange();
  const problems = problemsOf(currentExchange());
  if (problems.size === 0) return undefined;
  const items = Array.from(problems, ([name, message]) => {
    const id = widgetId(name);
    const link =
      inside.includes(` id="${id}"`) && html`<a href="#${id}">${widgetLabels.get(name)?.[0]}</a>: `;
    return html`<li>${link}${message}</li>`;
  });
  return html`<div class="problems" role="alert"><strong>Please mend this and send the form again:</strong>
<ul>${items}</ul></div>\n`;
}

/** With a `name`, the button that was pressed is sent as a field. Its value is the label by default. */
export function submit(label = "Submit", { name, value }: { name?: string; value?: string } = {}): Html {
  return html`<button${attributes({ type: "submit", name, value: name && (value ?? label) })}>${label}</button>\n`;
}

export function reset(label = "Reset"): Html {
  return html`<button type="reset">${label}</button>\n`;
}

/** A picture that submits the form. Read the click with `request.fields.point(name)`. */
export function imageButton(name: string, { src, label = name }: { src: string; label?: string }): Html {
  return html`<input type="image" name="${name}" src="${src}" alt="${label}">\n`;
}
