import type { Instance } from "../site.ts";
import type { Browser } from "./browser.ts";
import { ownNamesIn, type OwnNames } from "./field-names.ts";
import { formsIn, type Form } from "./form.ts";
import { lookAround } from "./look-around.ts";
import type { Page } from "./page.ts";

/** What is known of a solution's form. It is learnt once, and all checks share it. */
export interface Bearings {
  /** The fields that the assignment asks for. */
  fields: readonly string[];
  /** The page with the blank form, and where it was asked for. */
  blank?: { address: URL; forms: Form[]; setsCookie: boolean };
  ownNames: OwnNames;
  /** Whether fields that the assignment does not have are filled in too. */
  fillsIn: boolean;
  /** Whether a form was sent with such a field empty. */
  leftEmpty?: boolean;
  /** Whether `enter` sends by GET, where the form says so. */
  obeysMethod?: boolean;
  /** Whether `enter` has posted such a form. */
  overrodeMethod?: boolean;
}

export function blankOf(page: Page, browser: Browser): Bearings["blank"] {
  return {
    address: browser.askedFor ?? page.address,
    forms: formsIn(page.elements, page.address),
    setsCookie: browser.cookieLines.length > 0,
  };
}

/** Looks for the form that holds most of the assignment's fields, by their own names or by others. */
export async function findForm(
  browser: Browser,
  site: Instance,
  fields: readonly string[],
): Promise<Bearings> {
  let best: Bearings = { fields, ownNames: new Map(), fillsIn: false };
  let bestFit = 0;
  for await (const page of lookAround(browser, site)) {
    for (const form of formsIn(page.elements, page.address)) {
      const ownNames = ownNamesIn(form, fields);
      const held = fields.filter((name) => form.controls.some(({ attributes }) => attributes.name === name));
      const fit = held.length + ownNames.size * 0.9;
      if (fit <= bestFit) continue;
      best = { ...best, blank: blankOf(page, browser), ownNames };
      bestFit = fit;
    }
    if (bestFit >= fields.length * 0.89) break;
  }
  return best;
}
