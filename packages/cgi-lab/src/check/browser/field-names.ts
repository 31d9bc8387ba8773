import type { Element } from "../../base/document.ts";
import { simplified } from "../../base/text.ts";
import { isFixed, kindOf, textFieldsOf, type Form } from "./form.ts";

/** For each of the assignment's fields that a form calls something else, the form's own name. */
export type OwnNames = ReadonlyMap<string, string>;

export interface FieldNames {
  ownNames: OwnNames;
  /** The assignment's fields that were matched by nothing but their place in the form. */
  guessed: readonly string[];
}

/** The signs that a field with another name is the wanted one, the surest first. */
const SIGNS = Object.values<(field: Element, wanted: string) => boolean>({
  // first_number for FirstNumber, or PHP's computer[] for computer.
  isSpeltOtherwise: (field, wanted) => simplified(nameOf(field)) === simplified(wanted),
  // guest_name for name.
  holdsTheName: (field, wanted) => simplified(nameOf(field)).includes(simplified(wanted)),
  // <input type="password" name="pw"> for password.
  hasItAsType: ({ attributes }, wanted) => attributes.type?.toLowerCase() === wanted,
  // Only long text needs a text area.
  isForLongText: ({ name }, wanted) => name === "textarea" && /message|comment|opinion|text/i.test(wanted),
  // num1 for FirstNumber, or lname for FamName.
  sharesAWord: (field, wanted) =>
    kindOf(field) === "text" && (hasWordOf(nameOf(field), wanted) || hasWordOf(wanted, nameOf(field))),
});

/** Fields that forms often add to an assignment's, and that stand for none of them. */
const ADDED_FIELD = /mail|url|site|homepage|pass|subject|title|captcha|delete|edit|^op|result|answer/i;

/** Tells which field is which, as a person does who has the form in front of them. */
export function fieldNamesIn(form: Form, wanted: readonly string[]): FieldNames {
  const ownNames = new Map<string, string>();
  const missing = (): string[] =>
    wanted.filter((name) => !ownNames.has(name) && !form.controls.some((each) => nameOf(each) === name));
  const isSpare = (field: Element): boolean =>
    !isFixed(field) && !["", ...wanted, ...ownNames.values()].includes(nameOf(field));

  for (const isSign of SIGNS) {
    for (const name of missing()) {
      const field = form.controls.find((each) => isSpare(each) && isSign(each, name));
      if (field) ownNames.set(name, nameOf(field));
    }
  }
  // The rest are taken in order, if there are enough text fields to go round.
  const spare = textFieldsOf(form)
    .filter(isSpare)
    .map(nameOf)
    .filter((own) => !ADDED_FIELD.test(own));
  const guessed = spare.length >= missing().length ? missing() : [];
  guessed.forEach((name, index) => ownNames.set(name, spare[index] ?? name));
  return { ownNames, guessed };
}

/** By a word of the field's type or name. */
const PLAUSIBLE_TEXTS: [about: RegExp, text: string][] = [
  // Filling in such a field would ask for another operation.
  [/\b(del|edit)/, ""],
  [/\b(op|operator|operation)\b/, "+"],
  [/mail/, "guest@example.org"],
  [/url|site|homepage/, "http://example.org/"],
  [/\bdate\b/, "2001-02-03"],
  [/\bage\b/, "21"],
  [/\b(tel|zip)\b|phone/, "5550100100"],
  // One more number leaves a sum as it is.
  [/\bnum/, "0"],
];

/** What a person would put into a field that the assignment does not have. */
export function plausibleText(field: Element): string {
  const about = wordsOf(`${field.attributes.type ?? ""} ${nameOf(field)}`).join(" ");
  return PLAUSIBLE_TEXTS.find(([pattern]) => pattern.test(about))?.[1] ?? "Something";
}

function nameOf({ attributes }: Element): string {
  return attributes.name ?? "";
}

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? []).map((word) => word.toLowerCase());
}

/** One or two letters are a part of too many names. */
function hasWordOf(name: string, other: string): boolean {
  return wordsOf(other).some((word) => word.length > 2 && simplified(name).includes(word));
}
