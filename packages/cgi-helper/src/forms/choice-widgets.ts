import { attributes, html, type Attributes, type Html } from "../values/html/html.ts";
import { labelled, widget, type Widget, type WidgetOptions } from "./widget.ts";

interface ChoiceOptions<Default> extends WidgetOptions {
  values: readonly (string | number)[];
  /** What to show for a value, where that is not the value itself. */
  labels?: Readonly<Record<string, string>>;
  default?: Default;
}

type OneOf = ChoiceOptions<string | number>;
type ManyOf = ChoiceOptions<string | number | readonly (string | number)[]>;

interface GroupLayout {
  /** Puts each choice on a line of its own. */
  lineBreaks?: boolean;
}

interface Choice {
  value: string;
  label: string;
  chosen: boolean;
}

/** One box. Read it with `request.fields.has(name)`. */
export function checkbox(
  name: string,
  options: WidgetOptions & { default?: boolean; value?: string } = {},
): Html {
  const field = widget(name, options);
  const { value = "on" } = options;
  const chosen = field.sent ? field.sent.includes(value) : options.default === true;
  const control = box(
    { value, label: field.label, chosen },
    { type: "checkbox", id: field.id, ...field.attributes },
  );
  return html`<div class="field">${control}${field.notes}${marker(name, options.default)}</div>\n`;
}

export function checkboxGroup(name: string, options: ManyOf & GroupLayout): Html {
  const field = widget(name, options);
  return html`${group("checkbox", field, choices(options, field.sent), options)}${marker(name, options.default)}`;
}

export function radioGroup(name: string, options: OneOf & GroupLayout): Html {
  const field = widget(name, options);
  return group("radio", field, choices(options, oneSent(field)), options);
}

/** A pull-down menu. */
export function menu(name: string, options: OneOf): Html {
  const field = widget(name, options);
  return select(field, choices(options, oneSent(field)), {});
}

export function scrollingList(name: string, options: ManyOf & { size?: number; multiple?: boolean }): Html {
  const field = widget(name, options);
  const { size = options.values.length, multiple } = options;
  const list = select(field, choices(options, multiple ? field.sent : oneSent(field)), { size, multiple });
  return html`${list}${marker(name, multiple && options.default)}`;
}

/** A single choice cannot be taken back, so no value means that it was not on the form that was sent. */
function oneSent({ sent, position }: Widget): string[] | undefined {
  const value = sent?.[position];
  return value === undefined ? undefined : [value];
}

function choices(
  { values, labels = {}, default: preset = [] }: ManyOf,
  sent: readonly string[] | undefined,
): Choice[] {
  const chosen = new Set(sent ?? [preset].flat().map(String));
  const labelOf = new Map(Object.entries(labels));
  return values
    .map(String)
    .map((value) => ({ value, label: labelOf.get(value) ?? value, chosen: chosen.has(value) }));
}

/** An unticked box sends nothing. With this field of CGI.pm's, even a form of such boxes sends something. */
function marker(name: string, preset: unknown): Html | undefined {
  return preset || preset === 0 ? html`<input type="hidden" name=".cgifields" value="${name}">` : undefined;
}

function box({ value, label, chosen }: Choice, own: Attributes): Html {
  return html`<label class="choice"><input${attributes({ ...own, value, checked: chosen })}> ${label}</label>`;
}

function group(type: string, field: Widget, all: Choice[], { lineBreaks }: GroupLayout): Html {
  const boxes = all.map((choice, index) => {
    const control = box(choice, { type, id: index === 0 && field.id, ...field.attributes });
    return html`${index > 0 && lineBreaks && html`<br>`}\n${control}`;
  });
  return html`<fieldset class="field"><legend>${field.label}</legend>${field.notes}${boxes}\n</fieldset>\n`;
}

function select(field: Widget, all: Choice[], own: Attributes): Html {
  const options = all.map(
    ({ value, label, chosen }) => html`<option${attributes({ value, selected: chosen })}>${label}</option>\n`,
  );
  return labelled(
    field,
    html`<select${attributes({ id: field.id, ...own, ...field.attributes })}>\n${options}</select>`,
  );
}
