import type { Element } from "../../base/document.ts";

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

/** How well a form suits what is to be typed. At 0 or less it is another form. */
export function fitOf({ controls }: Form, typed: Typed): number {
  let fit = 0;
  for (const [name, value] of Object.entries(typed)) {
    const named = controls.filter(({ attributes }) => attributes.name === name);
    const isFixed = named.every((each) => kindOf(each) === "hidden" || kindOf(each) === "button");
    if (named.length > 0)
      fit += !isFixed || named.some(({ attributes }) => attributes.value === value) ? 1 : -0.25;
  }
  return fit;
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
      return [[name, value ?? ""]];
    case "text":
      return [[name, (control.name === "textarea" ? control.text : value) || fillIn(control)]];
    case "choice":
      return chosenIn(form, control).map((choice) => [name, choice]);
    case "button":
      if (!isPressed) return [];
      if (type?.toLowerCase() === "image")
        return [
          [`${name}.x`, "1"],
          [`${name}.y`, "1"],
        ];
      return [[name, value ?? (control.name === "input" ? "Submit" : "")]];
    case "other":
      return [];
  }
}

function chosenIn({ controls, options }: Form, control: Element): string[] {
  const { name, type = "" } = control.attributes;
  if (control.name === "select") {
    const own = options.filter(({ list }) => list === control);
    const selected = own.filter(({ attributes }) => "selected" in attributes);
    const chosen =
      "multiple" in control.attributes
        ? selected
        : [own.find(goesAhead) ?? selected[0] ?? own[0] ?? []].flat();
    return chosen.map(({ attributes, text }) => attributes.value ?? text.trim());
  }
  const isTicked = ({ attributes }: Element): boolean => "checked" in attributes;
  const group = controls.filter(({ attributes }) => attributes.name === name);
  const isChosen =
    type.toLowerCase() === "radio"
      ? control === (group.find(goesAhead) ?? group.find(isTicked) ?? group[0])
      : isTicked(control) || "required" in control.attributes;
  return isChosen ? [control.attributes.value ?? "on"] : [];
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
