import { attributes, type Attributes } from "../values/html/attributes.ts";
import { html, type Html } from "../values/html/html.ts";
import { BOX_MARKER } from "./markers.ts";
import { labelled, widget, type Widget, type WidgetOptions } from "./widget.ts";

/** What a field with choices takes. */
interface ChoiceOptions<Default> extends WidgetOptions {
  /** The choices, as they are sent. */
  values: readonly (string | number)[];
  /** What to show for a value, where that is not the value itself. */
  labels?: Readonly<Record<string, string>>;
  /** What is chosen at first. */
  default?: Default;
}

/** The options of a field where one value is chosen. */
type OneOf = ChoiceOptions<string | number>;
/** The options of a field where several values may be chosen. */
type ManyOf = ChoiceOptions<string | number | readonly (string | number)[]>;

/** How a group of boxes or radio buttons is laid out. */
interface GroupLayout {
  /** Puts each choice on a line of its own. */
  lineBreaks?: boolean;
}

interface Choice {
  value: string;
  label: string;
  chosen: boolean;
}

/**
 * One box. When it is ticked it sends its `value`, which is `on` by default, and otherwise nothing. So read it with
 * `request.fields.has(name)`.
 *
 * @example
 * checkbox("news", { label: "Send me news", default: true });
 */
export function checkbox(
  name: string,
  options: WidgetOptions & { default?: boolean; value?: string } = {},
): Html {
  const { value = "on", default: preset } = options;
  const control = widget({ name, kind: "choice" }, options, (field) => {
    const chosen = field.sent ? field.sent.includes(value) : preset === true;
    return html`${box("checkbox", field, { value, label: field.label, chosen }, true)}${field.notes}`;
  });
  return html`<div class="field">${control}${marker(name, preset)}</div>\n`;
}

/**
 * Several boxes with one name. Read them with `request.fields.getAll(name)`, or the `manyOf` rule.
 *
 * @example
 * checkboxGroup("topping", { label: "Toppings", values: ["cheese", "olives"], default: ["cheese"] });
 */
export function checkboxGroup(name: string, options: ManyOf & GroupLayout): Html {
  const all = choices(options);
  const boxes = widget({ name, kind: "choice" }, options, (field) =>
    group("checkbox", field, showing(all, field.sent), options),
  );
  return html`${boxes}${marker(name, options.default)}`;
}

/**
 * Radio buttons, of which one can be chosen. Without a `default`, none is chosen at first.
 *
 * @example
 * radioGroup("size", { label: "Size", values: ["s", "l"], labels: { s: "Small", l: "Large" } });
 */
export function radioGroup(name: string, options: OneOf & GroupLayout): Html {
  const all = choices(options);
  return widget({ name, kind: "choice" }, options, (field) =>
    group("radio", field, showing(all, oneSent(field)), options),
  );
}

/**
 * A pull-down menu.
 *
 * @example
 * menu("size", { label: "Size", values: ["small", "large"], default: "large" });
 */
export function menu(name: string, options: OneOf): Html {
  const all = choices(options);
  return widget({ name, kind: "text" }, options, (field) => select(field, showing(all, oneSent(field)), {}));
}

/**
 * A list that shows `size` choices at a time. With `multiple`, several can be chosen.
 *
 * @example
 * scrollingList("day", { label: "Days", values: ["Mon", "Tue", "Wed"], multiple: true });
 */
export function scrollingList(name: string, options: ManyOf & { size?: number; multiple?: boolean }): Html {
  const all = choices(options);
  const { size = all.length, multiple } = options;
  const list = widget({ name, kind: "choice" }, options, (field) =>
    select(field, showing(all, multiple ? field.sent : oneSent(field)), { size, multiple }),
  );
  return html`${list}${marker(name, multiple && options.default)}`;
}

/** A single choice cannot be taken back, so no value means that it was not on the form that was sent. */
function oneSent({ sent, position }: Widget): string[] | undefined {
  const value = sent?.[position];
  return value === undefined ? undefined : [value];
}

function choices({ values, labels = {}, default: preset = [] }: ManyOf): Choice[] {
  const chosen = new Set((Array.isArray(preset) ? preset : [preset]).map(String));
  return values.map(String).map((value) => ({
    value,
    label: (Object.hasOwn(labels, value) ? labels[value] : undefined) ?? value,
    chosen: chosen.has(value),
  }));
}

/** The choices as they were sent, or else as they start. */
function showing(all: Choice[], sent: readonly string[] | undefined): Choice[] {
  const chosen = new Set(sent);
  return sent ? all.map(({ value, label }) => ({ value, label, chosen: chosen.has(value) })) : all;
}

function marker(name: string, preset: unknown): Html | undefined {
  return preset || preset === 0
    ? html`<input type="hidden" name="${BOX_MARKER}" value="${name}">`
    : undefined;
}

function box(type: string, field: Widget, { value, label, chosen }: Choice, isFirst: boolean): Html {
  const all = attributes({ type, id: isFirst && field.id }, field.attributes, { value, checked: chosen });
  return html`<label class="choice"><input${all}> ${label}</label>`;
}

function group(type: string, field: Widget, all: Choice[], { lineBreaks }: GroupLayout): Html {
  const boxes = all.map((choice, index) => [
    index > 0 && lineBreaks && html`<br>`,
    "\n",
    box(type, field, choice, index === 0),
  ]);
  return html`<fieldset class="field"><legend>${field.label}</legend>${field.notes}${boxes}\n</fieldset>\n`;
}

function select(field: Widget, all: Choice[], own: Attributes): Html {
  const options = all.map(
    ({ value, label, chosen }) => html`<option${attributes({ value, selected: chosen })}>${label}</option>\n`,
  );
  return labelled(
    field,
    html`<select${attributes({ id: field.id }, own, field.attributes)}>\n${options}</select>`,
  );
}
