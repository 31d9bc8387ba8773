import { simplified } from "../../base/text.ts";
import type { Element } from "../../base/document.ts";
import { textFieldsOf, type Form } from "./form.ts";

/** For each of the assignment's fields that a form calls something else, the form's own name. */
export type OwnNames = ReadonlyMap<string, string>;

const NOT_ASKED_FOR = /mail|url|site|homepage|pass|subject|title|captcha|delete|edit|^op|result|answer/i;

/** Tells which field is which, as a person does who has the form in front of them. */
export function ownNamesIn(form: Form, wanted: readonly string[]): OwnNames {
  const nameOf = ({ attributes }: Element): string => attributes.name ?? "";
  const missing = wanted.filter((name) => !form.controls.some((each) => nameOf(each) === name));
  const isSpare = (each: Element): boolean => nameOf(each) !== "" && !wanted.includes(nameOf(each));
  const texts = textFieldsOf(form).filter(isSpare);
  const guesses: ((name: string) => Element[])[] = [
    (name) => form.controls.filter((each) => isSpare(each) && simplified(nameOf(each)) === simplified(name)),
    (name) => texts.filter((each) => simplified(nameOf(each)).includes(simplified(name))),
    // Of a form's fields, the long one comes last.
    (name) => (name === wanted.at(-1) ? texts.filter((each) => each.name === "textarea") : []),
    () => texts.filter((each) => !NOT_ASKED_FOR.test(nameOf(each))),
  ];

  const names = new Map<string, string>();
  for (const [index, guess] of guesses.entries()) {
    const left = missing.filter((name) => !names.has(name));
    const free = (name: string): string[] =>
      guess(name)
        .map(nameOf)
        .filter((own) => ![...names.values()].includes(own));
    // With too few fields to go round, it is the first ones, such as a guest's name, that the form does without.
    const served =
      index === guesses.length - 1 ? left.slice(Math.max(0, left.length - free("").length)) : left;
    for (const name of served) {
      const [own] = free(name);
      if (own !== undefined) names.set(name, own);
    }
  }
  return names;
}

/** What a person would put into a field that the assignment does not have. */
export function plausibleText({ attributes }: Element): string {
  const about = `${attributes.type ?? ""} ${attributes.name ?? ""}`;
  if (/ del|edit/i.test(about)) return "";
  if (/ op/i.test(about)) return "+";
  if (/mail/i.test(about)) return "guest@example.org";
  if (/url|site|homepage/i.test(about)) return "http://example.org/";
  if (/date/i.test(about)) return "2001-02-03";
  return /num|age|tel|phone|zip/i.test(about) ? "0" : "Something";
}
