import { Parser } from "htmlparser2";

/** One tag of a page. */
export interface Element {
  /** In small letters, such as `input`. */
  name: string;
  /** By their names in small letters. One with no value, such as `checked`, holds `""`. */
  attributes: Record<string, string | undefined>;
  /** The text inside a `textarea`, an `option`, a `button`, a `script` or a link. */
  text: string;
  /** For an `option`: its list. */
  list?: Element;
  /** The form that it stands in. */
  form?: Element;
}

export interface Document {
  /** What a reader sees, with single spaces. */
  text: string;
  /** The same, with a line for each block. */
  lines: string[];
  elements: Element[];
}

/** Deep nesting makes parsing slow, and no honest page is this long. */
const MAX_LENGTH = 200_000;
const INLINE = /^(a|b|i|u|em|strong|span|code|tt|font|big|small|mark|sup|sub)$/;
const BLOCK = /^(p|div|h\d|li|tr|dt|dd|br|pre|form|caption|article)$/;
const UNSEEN = /^(style|script|title|textarea|option)$/;
const DIGIT_PICTURE = /(?:^|\/)(\d)\.(?:gif|png|jpe?g)$/;

/** The words inside the elements that `skipped` names are left out of the text. */
export function parseDocument(markup: string, skipped: readonly string[] = []): Document {
  const elements: Element[] = [];
  let text = "";
  let skippedDepth = 0;
  let unseen: Element | undefined;
  let list: Element | undefined;
  let form: Element | undefined;
  let labelled: Element | undefined;
  const separate = (name: string): void =>
    void (text += INLINE.test(name) ? "" : BLOCK.test(name) ? "\n" : " ");

  new Parser({
    onopentag(name, attributes) {
      const element = { name, attributes, text: "", list: name === "option" ? list : undefined, form };
      elements.push(element);
      if (name === "select") list = element;
      if (name === "form") form = element;
      if (name === "a" || name === "button") labelled = element;
      if (UNSEEN.test(name)) unseen = element;
      if (skipped.includes(name)) skippedDepth++;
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
      if (skipped.includes(name)) skippedDepth--;
      separate(name);
    },
    ontext(piece) {
      if (labelled) labelled.text += piece;
      if (unseen) unseen.text += piece;
      else if (skippedDepth === 0) text += piece.replace(/\s+/g, " ");
    },
  }).end(markup.slice(0, MAX_LENGTH));
  const lines = text
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter(Boolean);
  return { text: lines.join(" "), lines, elements };
}

/** What a field would send if its form were submitted as it stands. An `option` stands for its list. */
export function heldBy({ name, attributes, text }: Element): string[] {
  if (name === "textarea") return [text.replace(/^\r?\n/, "")];
  if (name === "option") return "selected" in attributes ? [attributes.value ?? text.trim()] : [];
  if (name !== "input") return [];
  if (!/^(checkbox|radio)$/i.test(attributes.type ?? "")) return [attributes.value ?? ""];
  return "checked" in attributes ? [attributes.value ?? "on"] : [];
}

/** The same for all fields of one name. */
export function valuesOf({ elements }: Pick<Document, "elements">, field: string): string[] {
  return elements.filter((each) => (each.list ?? each).attributes.name === field).flatMap(heldBy);
}
