import { heldBy, type Element } from "../../base/document.ts";

export type Pair = [name: string, value: string];

/** What a visitor types or chooses, by the field's name. An empty list leaves the field out. */
export type Typed = Record<string, string | string[]>;

export interface Form {
  /** Undefined if it can only be meant for the program. */
  action: URL | undefined;
  method: "GET" | "POST";
  isMultipart: boolean;
  /** Its fields and buttons, in order. */
  controls: Element[];
  options: Element[];
}

/** What a person would press or choose, in a form that offers several operations. */
const GO_AHEAD = /^\s*(\+|(add|addition|plus|sum|sign|post|send|submit|save)\b)/i;
const TURN_BACK = /reset|clear|cancel|delete|preview|view|show/i;

export function formsIn(elements: readonly Element[], address: URL): Form[] {
  const hasScript = elements.some(({ name }) => name === "script");
  return elements
    .filter(({ name }) => name === "form")
    .map((form) => {
      const { action = "", method = "", enctype = "" } = form.attributes;
      const own = elements.filter((each) => each.form === form && !("disabled" in each.attributes));
      const controls = own.filter(({ name }) => /^(input|select|textarea|button)$/.test(name));
      const isScripted = hasScript && controls.every(({ attributes }) => !attributes.name);
      return {
        action: isScripted
          ? undefined
          : URL.canParse(action, address.href)
            ? new URL(action, address)
            : address,
        method: method.trim().toUpperCase() === "POST" ? "POST" : "GET",
        isMultipart: /multipart/i.test(enctype),
        controls: isScripted ? controls.map(namedById) : controls,
        options: own.filter(({ name }) => name === "option"),
      };
    });
}

/** A form with no names is sent by the page's own script, which as a rule calls each field by its id. */
function namedById(control: Element): Element {
  return { ...control, attributes: { ...control.attributes, name: control.attributes.id } };
}

export function kindOf({ name, attributes }: Element): "text" | "hidden" | "choice" | "button" | "other" {
  const type = (attributes.type ?? "").toLowerCase();
  if (name === "select" || type === "radio" || type === "checkbox") return "choice";
  if (type === "submit" || type === "image" || (name === "button" && type === "")) return "button";
  if (type === "hidden") return "hidden";
  return name === "button" || /^(button|reset|file)$/.test(type) ? "other" : "text";
}

/** The named fields that take text. */
export function textFieldsOf({ controls }: Form): Element[] {
  return controls.filter(
    (each) => kindOf(each) === "text" && each.attributes.name && !("readonly" in each.attributes),
  );
}

/** The form that can send most of what is to be typed, if any can send some. Of equals, the first. */
export function formFor(typed: Typed, forms: readonly Form[]): Form | undefined {
  const fitOf = ({ controls }: Form): number =>
    Object.entries(typed).filter(([name, value]) =>
      controls.some(
        (each) => each.attributes.name === name && (!isFixed(each) || each.attributes.value === value),
      ),
    ).length;
  return forms.filter((form) => fitOf(form) > 0).sort((a, b) => fitOf(b) - fitOf(a))[0];
}

/** A visitor cannot change what it sends. */
export function isFixed(control: Element): boolean {
  return kindOf(control) === "hidden" || kindOf(control) === "button";
}

/** All that a browser would send, in the form's order. `fillIn` gives the text for an empty field that is not typed. */
export function pairsOf(form: Form, typed: Typed, fillIn: (field: Element) => string): Pair[] {
  const button = buttonOf(form);
  const left = new Map(Object.entries(typed));
  const pairs = form.controls.flatMap((control): Pair[] => {
    const { name = "" } = control.attributes;
    if (!Object.hasOwn(typed, name))
      return name ? untypedPairs(form, control, control === button, fillIn) : [];
    const values = left.get(name) ?? [];
    left.delete(name);
    return typedPairs({ [name]: values });
  });
  return [...pairs, ...typedPairs(Object.fromEntries(left))];
}

export function typedPairs(typed: Typed): Pair[] {
  return Object.entries(typed).flatMap(([name, values]) =>
    [values].flat().map((value): Pair => [name, value]),
  );
}

function untypedPairs(
  form: Form,
  control: Element,
  isPressed: boolean,
  fillIn: (field: Element) => string,
): Pair[] {
  const { name = "", value, type } = control.attributes;
  switch (kindOf(control)) {
    case "hidden":
      return typedPairs({ [name]: heldBy(control) });
    case "text":
      return [[name, heldBy(control).join("") || fillIn(control)]];
    case "choice":
      return typedPairs({ [name]: asChosen(form, control).flatMap(heldBy) });
    case "button":
      if (!isPressed) return [];
      if (type?.toLowerCase() === "image") return typedPairs({ [`${name}.x`]: "1", [`${name}.y`]: "1" });
      return [[name, value ?? (control.name === "input" ? "Submit" : "")]];
    case "other":
      return [];
  }
}

/** A choice as a person leaves it: one item of a menu or a radio group is chosen, and a required box is ticked. */
function asChosen({ controls, options }: Form, control: Element): Element[] {
  const { attributes } = control;
  const chosen = (item: Element): Element => ({
    ...item,
    attributes: { ...item.attributes, checked: "", selected: "" },
  });
  const oneOf = (items: Element[]): Element[] =>
    [items.find(goesAhead) ?? items.find((item) => heldBy(item).length > 0) ?? items[0] ?? []].flat();
  if (control.name === "select") {
    const own = options.filter(({ list }) => list === control);
    return "multiple" in attributes ? own : oneOf(own.filter(isAnswer)).map(chosen);
  }
  const isChosen =
    attributes.type?.toLowerCase() === "radio"
      ? oneOf(controls.filter((each) => each.attributes.name === attributes.name)).includes(control)
      : "required" in attributes;
  if (isChosen) return [chosen(control)];
  return attributes.type?.toLowerCase() === "radio" ? [] : [control];
}

/** Unlike a menu's "Please select". */
function isAnswer({ attributes }: Element): boolean {
  return attributes.value !== "";
}

function buttonOf({ controls }: Form): Element | undefined {
  const buttons = controls.filter((each) => kindOf(each) === "button");
  const onward = buttons.filter(
    ({ attributes, text }) => !TURN_BACK.test(`${attributes.value ?? ""} ${text}`),
  );
  return onward.find(goesAhead) ?? onward[0] ?? buttons[0];
}

function goesAhead({ attributes, text }: Element): boolean {
  return GO_AHEAD.test(attributes.value ?? "") || GO_AHEAD.test(text);
}

export function urlEncoded(pairs: readonly Pair[]): string {
  return new URLSearchParams([...pairs]).toString();
}

/** The body of a POST, with its type. */
export function bodyOf(pairs: readonly Pair[], isMultipart = false): { body: string; type: string } {
  if (!isMultipart) return { body: urlEncoded(pairs), type: "application/x-www-form-urlencoded" };
  const boundary = "----cgi-lab-boundary";
  const parts = pairs.map(
    ([name, value]) => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  );
  return { body: `${parts.join("")}--${boundary}--\r\n`, type: `multipart/form-data; boundary=${boundary}` };
}
