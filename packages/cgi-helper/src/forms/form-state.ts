import type { Fields } from "../values/request/fields.ts";
import type { CgiRequest } from "../values/request/request.ts";
import type { Control, Form } from "./controls.ts";
import { NONE } from "./problems.ts";
import { judge, wasSent } from "./submitted.ts";

/** What one form, and each widget in it, gets to know of the request. */
export interface FormState {
  anchors: Form["anchors"];
  /** The messages to show beside its fields. */
  problems: ReadonlyMap<string, string>;
  /** The messages to list at its top. */
  listed: ReadonlyMap<string, string>;
  /** The hidden fields that tell it from its neighbours, where the next request needs to be told so. */
  keys: readonly string[];
  /** The values to show again, or undefined where the default applies. */
  sent(control: Control): readonly string[] | undefined;
}

export function statesOf(
  forms: readonly Form[],
  request: CgiRequest,
  problems: ReadonlyMap<string, string>,
): (form: Form) => FormState {
  const fields = fieldsOf(request);
  if (forms.some(({ action }) => action !== forms[0]?.action))
    for (const form of forms) readAction(form, request);
  const { submitted, ruledOut, keys, standIn } = judge(forms, {
    isPost: request.method === "POST",
    fields,
    problems,
  });
  const winners = [...submitted];

  return (form) => ({
    anchors: form.anchors,
    problems: submitted.has(form) ? problems : NONE,
    listed: submitted.has(form) || form === standIn ? problems : NONE,
    keys:
      keys.size > 0 && form.hasWidgets
        ? [...keys].filter((key) => form.byName.get(key)?.[0]?.kind === "hidden")
        : [],
    sent({ name, kind, value }) {
      // With nothing of its own, a hidden field is there to carry a value on to the next step.
      if (kind === "hidden" && value === undefined) return fields.getAll(name);
      if (kind === "hidden" && keys.has(name)) return undefined;
      if (submitted.has(form)) return fields.getAll(name);
      // A link, or a form on another page, fills in the fields that it names.
      return !ruledOut.has(form) && wasSent(name, fields) && !winners.some(({ byName }) => byName.has(name))
        ? fields.getAll(name)
        : undefined;
    },
  });
}

/** The query of an action is sent as surely as a hidden field. */
function readAction(form: Form, request: CgiRequest): void {
  const here = request.link({}, request.pathInfo);
  try {
    const base = new URL(here, request.scriptUrl);
    const url = new URL(form.action ?? "", base);
    form.leadsElsewhere = decodeURIComponent(url.pathname) !== decodeURIComponent(base.pathname);
    if (form.method === "post")
      for (const [name, value] of url.searchParams) form.add({ name, kind: "hidden", value });
  } catch {
    form.leadsElsewhere = true;
  }
}

/** A page may well have a form though the request's body was none. */
function fieldsOf(request: CgiRequest): Fields {
  try {
    return request.fields;
  } catch {
    return request.query;
  }
}
