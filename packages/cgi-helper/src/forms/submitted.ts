// HTTP does not say which form was submitted, so this judges by what each form on the page would have sent.
import type { Fields } from "../values/request/fields.ts";
import { isVisible, type Control, type Form } from "./controls.ts";
import { BOX_MARKER, KEY_MARKER } from "./markers.ts";

export interface Submission {
  isPost: boolean;
  fields: Fields;
  problems: ReadonlyMap<string, string>;
}

export interface Verdict {
  submitted: Set<Form>;
  /** Forms that are meant for something else, such as another row. Nothing that was sent concerns them. */
  ruledOut: Set<Form>;
  /** The names whose values tell the forms apart, such as the `id` of each row. */
  keys: Set<string>;
  /** Where to list the problems if no form was submitted, so that they are not lost. */
  standIn?: Form;
}

export function judge(forms: readonly Form[], submission: Submission): Verdict {
  const { fields, problems } = submission;
  const keys = new Set([...keysAmong(forms), ...fields.getAll(KEY_MARKER)]);
  const ruledOut = new Set(forms.filter((form) => isRuledOut(form, keys, submission)));

  const faulty = forms.filter(({ controls }) =>
    controls.some((each) => isVisible(each) && problems.has(each.name)),
  );
  let candidates = faulty.length === 1 ? faulty : faulty.filter((form) => !ruledOut.has(form));
  if (candidates.length === 0)
    candidates = forms.filter((form) => !ruledOut.has(form) && couldHaveSent(form, submission));
  const submitted = new Set(candidates.length > 1 ? bestFitting(candidates, fields) : candidates);

  const standIn =
    submitted.size > 0 || problems.size === 0
      ? undefined
      : (forms.find(({ controls }) => controls.some(({ name }) => problems.has(name))) ??
        forms.find(
          ({ controls }) => controls.some(isVisible) || !controls.some(({ kind }) => kind === "hidden"),
        ));
  return { submitted, ruledOut, keys, standIn };
}

/** Whether the name was sent, or was on the form as a box that has been unticked. */
export function wasSent(name: string, fields: Fields): boolean {
  return fields.has(name) || fields.getAll(BOX_MARKER).includes(name);
}

function keysAmong(forms: readonly Form[]): string[] {
  const first = new Map<string, string>();
  const keys: string[] = [];
  for (const form of forms.length > 1 ? forms : []) {
    for (const [name, controls] of form.byName) {
      const values = controls.flatMap(({ value }) => value ?? []);
      if (values.length === 0 || name === BOX_MARKER) continue;
      if (!first.has(name)) first.set(name, JSON.stringify(values));
      else if (first.get(name) !== JSON.stringify(values)) keys.push(name);
    }
  }
  return keys;
}

function isRuledOut(form: Form, keys: ReadonlySet<string>, { isPost, fields }: Submission): boolean {
  if (form.leadsElsewhere) return true;
  return (
    keys.size > 0 &&
    [...form.byName].some(([name, controls]) => {
      if (!keys.has(name) || controls.some(({ value }) => value === undefined)) return false;
      // A link may leave a key out, but a browser that posts the form does not.
      if (!fields.has(name)) return isPost && controls.some(({ kind }) => kind === "hidden");
      return !controls.some(({ value }) => value === fields.get(name));
    })
  );
}

function couldHaveSent(form: Form, { isPost, fields }: Submission): boolean {
  if (!isPost && form.method === "post") return false;
  // Only unticked boxes and nameless buttons send nothing at all.
  if (fields.isEmpty)
    return (
      isPost &&
      form.controls.every(({ name, kind }) => name === BOX_MARKER || kind === "choice" || kind === "button")
    );
  const came = form.controls.filter(({ name }) => wasSent(name, fields));
  const isContradicted = came.some(
    ({ name, kind }) => kind === "button" && !agrees(form.byName.get(name) ?? [], fields),
  );
  if (!isContradicted && came.some(({ kind }) => kind !== "hidden")) return true;
  return (isPost || came.some(isVisible)) && fit(form, fields) > 0;
}

function bestFitting(forms: readonly Form[], fields: Fields): Form[] {
  const fits = forms.map((form) => fit(form, fields));
  const best = fits.reduce((most, each) => Math.max(most, each));
  return forms.filter((_, index) => fits[index] === best);
}

/** One for each of the form's names that came as expected, less one for each that should have. */
function fit(form: Form, fields: Fields): number {
  const hasNamelessButton = form.controls.some(({ name, kind }) => kind === "button" && name === "");
  let score = 0;
  for (const controls of form.byName.values()) {
    if (agrees(controls, fields)) score++;
    else if (controls.some(({ kind }) => kind !== "choice" && (kind !== "button" || !hasNamelessButton)))
      score--;
  }
  return score;
}

function agrees(controls: readonly Control[], fields: Fields): boolean {
  return controls.some(({ name, value, isSticky }) =>
    value === undefined || isSticky ? wasSent(name, fields) : fields.getAll(name).includes(value),
  );
}
