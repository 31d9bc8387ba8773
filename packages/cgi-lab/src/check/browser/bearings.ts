import type { Instance } from "../site.ts";
import type { Browser } from "./browser.ts";
import { fieldNamesIn, type FieldNames } from "./field-names.ts";
import { formsIn, type Form } from "./form.ts";
import { lookAround } from "./look-around.ts";
import type { Page } from "./page.ts";

/** A page with blank forms. */
export interface FormPage {
  /** Where it was asked for. */
  address: URL;
  forms: Form[];
  setsCookie: boolean;
}

/** What is known of a solution's forms. It is learnt once, and all checks share it. */
export interface Bearings extends FieldNames {
  /** The fields that the assignment asks for. */
  fields: readonly string[];
  /** The page with the assignment's form. */
  blank?: FormPage;
  /** Every page of the site that has a form, such as one for signing up. */
  formPages: FormPage[];
  /** Whether fields that the assignment does not have are filled in too. */
  fillsIn?: boolean;
  /** Whether a form was sent with such a field empty. */
  leftEmpty?: boolean;
  /** Whether `enter` sends by GET, where the form says so. */
  obeysMethod?: boolean;
  /** Whether `enter` has posted such a form. */
  overrodeMethod?: boolean;
}

export function noBearings(): Bearings {
  return { fields: [], formPages: [], ownNames: new Map(), guessed: [] };
}

export function formPageOf(page: Page, browser: Browser): FormPage {
  return {
    address: browser.askedFor ?? page.address,
    forms: formsIn(page.elements, page.address),
    setsCookie: browser.cookieLines.length > 0,
  };
}

/** The assignment's form is the one in which most of its fields are known; then, can be guessed; then, have their own names. */
export async function findForms(
  browser: Browser,
  site: Instance,
  fields: readonly string[],
): Promise<Bearings> {
  const formPages: FormPage[] = [];
  for await (const page of lookAround(browser, site)) formPages.push(formPageOf(page, browser));
  const candidates = formPages.flatMap((blank) =>
    blank.forms.map((form) => {
      const names = fieldNamesIn(form, fields);
      const named = fields.filter((name) => form.controls.some(({ attributes }) => attributes.name === name));
      return { blank, ...names, known: named.length + names.ownNames.size - names.guessed.length };
    }),
  );
  const [best] = candidates
    .filter(({ known, guessed }) => known + guessed.length > 0)
    .sort(
      (a, b) => b.known - a.known || b.guessed.length - a.guessed.length || a.ownNames.size - b.ownNames.size,
    );
  return { ...noBearings(), ...best, fields, formPages: formPages.filter(({ forms }) => forms.length > 0) };
}
