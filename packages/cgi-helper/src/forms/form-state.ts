import type { Fields } from "../values/request/fields.ts";
import type { CgiRequest } from "../values/request/request.ts";
import { isVisible, judge, wasSent, type Control, type Form } from "./submitted.ts";

/** What one form, and each widget in it, gets to know of the request. */
export interface FormState {
  controls: readonly Control[];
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
  const taken = new Set([...submitted].flatMap(({ controls }) => controls.map(({ name }) => name)));
  const none = new Map<string, string>();

  return (form) => ({
    controls: form.controls,
    problems: submitted.has(form) ? problems : none,
    listed: submitted.has(form) || form === standIn ? problems : none,
    get keys() {
      if (!form.controls.some((control) => control.id && (isVisible(control) || control.isSticky))) return [];
      return form.controls
        .filter(({ name, kind }) => kind === "hidden" && keys.has(name))
        .map(({ name }) => name);
    },
    sent({ name, kind, value }) {
      // With nothing of its own, a hidden field is there to carry a value on to the next step.
      if (kind === "hidden" && value === undefined) return fields.getAll(name);
      if (kind === "hidden" && keys.has(name)) return undefined;
      if (submitted.has(form)) return fields.getAll(name);
      // A link, or a form on another page, fills in the fields that it names.
      return !ruledOut.has(form) && !taken.has(name) && wasSent(name, fields)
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
      for (const [name, value] of url.searchParams) form.controls.push({ name, kind: "hidden", value });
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
