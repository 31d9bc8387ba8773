import { Parser } from "htmlparser2";

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  /** For a `textarea` or an `option`. */
  text: string;
  /** For an `option`: its list. */
  list?: Element;
}

export interface Document {
  /** What a reader sees, with single spaces. */
  text: string;
  elements: Element[];
}

/** Deep nesting makes parsing slow, and no honest page is this long. */
const MAX_LENGTH = 200_000;
const INLINE = /^(a|b|i|u|em|strong|span|code|tt|font|big|small|mark|sup|sub)$/;
const UNSEEN = /^(style|script|title|textarea|option)$/;

export function parseDocument(markup: string): Document {
  const elements: Element[] = [];
  let text = "";
  let unseen: Element | undefined;
  let list: Element | undefined;
  const separate = (name: string): void => void (text += INLINE.test(name) ? "" : " ");

  new Parser({
    onopentag(name, attributes) {
      const element = { name, attributes, text: "", list: name === "option" ? list : undefined };
      elements.push(element);
      if (name === "select") list = element;
      if (UNSEEN.test(name)) unseen = element;
      separate(name);
      // Such a field is output, and not a visitor's input sent back.
      if (name === "input" && "readonly" in attributes) text += attributes.value ?? "";
    },
    onclosetag(name) {
      if (name === unseen?.name) unseen = undefined;
      separate(name);
    },
    ontext(piece) {
      if (unseen) unseen.text += piece;
      else text += piece;
    },
  }).end(markup.slice(0, MAX_LENGTH));
  return { text: text.replace(/\s+/g, " ").trim(), elements };
}

/** What a browser would send along with the typed fields: the hidden ones, and the button that is pressed. */
export function untypedFields(elements: readonly Element[]): Record<string, string[]> {
  const typeOf = ({ name, attributes }: Element): string =>
    (attributes.type ?? (name === "button" ? "submit" : "")).toLowerCase();
  const button = elements.find((element) => typeOf(element) === "submit");
  const fields = new Map<string, string[]>();
  for (const element of elements.filter((each) => each === button || typeOf(each) === "hidden")) {
    const { name, value = "" } = element.attributes;
    if (name) fields.set(name, [...(fields.get(name) ?? []), value]);
  }
  return Object.fromEntries(fields);
}

/** What the form would send under a name, if it were submitted as it stands. */
export function valuesOf({ elements }: Document, field: string): string[] {
  return elements.flatMap(({ name, attributes, text, list }) => {
    if ((list ?? { attributes }).attributes.name !== field) return [];
    if (name === "textarea") return [text.replace(/^\r?\n/, "")];
    if (name === "option") return "selected" in attributes ? [attributes.value ?? text.trim()] : [];
    if (name !== "input") return [];
    if (!/^(checkbox|radio)$/i.test(attributes.type ?? "")) return [attributes.value ?? ""];
    return "checked" in attributes ? [attributes.value ?? "on"] : [];
  });
}
