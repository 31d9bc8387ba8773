// How a visitor's fields get into the solution's own form, and from there into a request.
import type { Element } from "../../base/document.ts";
import type { Instance } from "../site.ts";
import type { Bearings } from "./bearings.ts";
import { withQuery, type Browser, type Navigation } from "./browser.ts";
import { plausibleText } from "./field-names.ts";
import {
  bodyOf,
  formFor,
  formsIn,
  isFixed,
  kindOf,
  pairsOf,
  urlEncoded,
  type Form,
  type Typed,
} from "./form.ts";

export function inOwnNames(fields: Typed, { ownNames }: Bearings): Typed {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [ownNames.get(name) ?? name, value]),
  );
}

/** The blank form, unless one in front of the visitor, or else on another page of the site, suits better. */
export async function chooseForm(
  typed: Typed,
  { blank, formPages }: Bearings,
  browser: Browser,
): Promise<Form> {
  const shown = browser.page ? formsIn(browser.page.elements, browser.page.address) : [];
  const form = formFor(typed, [
    ...(blank?.forms ?? []),
    ...shown,
    ...formPages.flatMap(({ forms }) => forms),
  ]);
  if (!form) {
    // No form has these fields, but the program may still look for its own button or hidden field.
    const controls = blank?.forms[0]?.controls.filter(isFixed) ?? [];
    return { action: undefined, method: "POST", isMultipart: false, controls, options: [] };
  }
  // A hidden field or a cookie may differ for each visitor, so then each must fetch the form.
  const home = [blank, ...formPages].find((page) => page?.forms.includes(form));
  if (!home || !(home.setsCookie || form.controls.some((each) => kindOf(each) === "hidden"))) return form;
  const fresh = await browser.go({ url: home.address, despiteFaults: true });
  return formFor(typed, formsIn(fresh.elements, fresh.address)) ?? form;
}

export function sendingOf(
  form: Form,
  typed: Typed,
  method: Form["method"],
  bearings: Bearings,
  site: Instance,
): Navigation {
  const pairs = pairsOf(
    form,
    typed,
    (field) => passwordAgain(field, form, typed) ?? textFor(field, bearings),
  );
  // An action that names none of the site's files is taken to be the program's name on the student's server.
  const action =
    (form.action && site.locate(form.action)) ?? withQuery(site.address, form.action?.search ?? "");
  const headers = { Referer: (bearings.blank?.address ?? site.address).href };
  if (method === "GET") {
    const kept = form.method === "GET" && action.search !== site.address.search ? "" : action.search.slice(1);
    return { url: new URL(`?${[kept, urlEncoded(pairs)].filter(Boolean).join("&")}`, action), headers };
  }
  const { body, type } = bodyOf(pairs, form.isMultipart);
  return { url: action, method, body, headers: { ...headers, "Content-Type": type } };
}

/** A form's second password field gets what was typed into its first. */
function passwordAgain(field: Element, { controls }: Form, typed: Typed): string | undefined {
  const isPassword = ({ attributes: { type = "", name = "" } }: Element): boolean =>
    /pass|confirm/i.test(type + name);
  if (!isPassword(field)) return undefined;
  return controls.filter(isPassword).flatMap(({ attributes }) => typed[attributes.name ?? ""] ?? [])[0];
}

/** For a field that the check has not typed into. */
function textFor(field: Element, bearings: Bearings): string {
  const { fields, ownNames, fillsIn } = bearings;
  if ([...fields, ...ownNames.values()].includes(field.attributes.name ?? "")) return "";
  if (fillsIn || "required" in field.attributes) return plausibleText(field);
  bearings.leftEmpty = true;
  return "";
}
