import { Parser } from "htmlparser2";

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  /** For a `textarea`, an `option`, a `button` or a link. */
  text: string;
  /** For an `option`: its list. */
  list?: Element;
  /** The form that it stands in. */
  form?: Element;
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
const DIGIT_PICTURE = /(?:^|\/)(\d)\.(?:gif|png|jpe?g)$/;

export function parseDocument(markup: string): Document {
  const elements: Element[] = [];
  let text = "";
  let unseen: Element | undefined;
  let list: Element | undefined;
  let form: Element | undefined;
  let labelled: Element | undefined;
  const separate = (name: string): void => void (text += INLINE.test(name) ? "" : " ");

  new Parser({
    onopentag(name, attributes) {
      const element = { name, attributes, text: "", list: name === "option" ? list : undefined, form };
      elements.push(element);
      if (name === "select") list = element;
      if (name === "form") form = element;
      if (name === "a" || name === "button") labelled = element;
      if (UNSEEN.test(name)) unseen = element;
      separate(name);
      // Such a field is output, and not a visitor's input sent back.
      if (name === "input" && "readonly" in attributes) text += attributes.value ?? "";
      // A counter may draw each digit as a picture.
      if (name === "img")
        text +=
          /^\d+$/.exec(attributes.alt ?? "")?.[0] ?? DIGIT_PICTURE.exec(attributes.src ?? "")?.[1] ?? "";
    },
    onclosetag(name, isImplied) {
      // In a browser a form goes on to its own end tag, also across the cells of a table.
      if (name === "form" && !isImplied) form = undefined;
      if (name === labelled?.name) labelled = undefined;
      if (name === unseen?.name) unseen = undefined;
      separate(name);
    },
    ontext(piece) {
      if (labelled) labelled.text += piece;
      if (unseen) unseen.text += piece;
      else text += piece;
    },
  }).end(markup.slice(0, MAX_LENGTH));
  return { text: text.replace(/\s+/g, " ").trim(), elements };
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
