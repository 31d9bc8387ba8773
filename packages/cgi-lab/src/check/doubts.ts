// Where the checks may not have followed a program, a person should look. Only core checks raise a doubt.
import { parseDocument } from "../base/document.ts";
import { bytesAsText, plural } from "../base/text.ts";
import { textFieldsOf, kindOf } from "./browser/form.ts";
import { hangs, isOfWork, type Trial, type Verdict } from "./run-checks.ts";
import { faultIn, type Exchange } from "./site.ts";

/** How many checks one failure may take with it before that is a doubt. */
const MANY = 2;
/** JavaScript that sends requests or makes the answer itself, unlike one that only checks a field. */
const WORKING_SCRIPT =
  /\bfetch\(|XMLHttpRequest|\$\.(ajax|get|post)|\baxios\b|Math\.random|location(\.href\s*=|\s*=|\.replace)/;

/** `verdicts` are as the checks gave them, before any idle point is taken away. */
export function doubtsAbout(verdicts: readonly Verdict[], trial: Trial, isRealAttempt: boolean): string[] {
  const core = verdicts.filter(({ check, isLeftOut }) => check.tier === "core" && !isLeftOut);
  const lost = core.filter(({ status }) => status !== "passed");
  const { guessed, ownNames } = trial.bearings;
  const sign = signOfWork(lost, trial, isRealAttempt);
  const work = core.filter(isOfWork);
  const failsMost =
    lost.length > core.length / 2 || (work.length > 0 && work.every((each) => lost.includes(each)));

  const doubts = [
    ...(trial.solution.doubts ?? []),
    ...guessed.map(
      (name) => `The field ${ownNames.get(name) ?? ""} was taken for ${name}, by its place alone.`,
    ),
    sign &&
      failsMost &&
      `The program ${sign}, yet lost most checks of its work. It may work in a way that they could not follow.`,
    lost.some(isOfWork) &&
      lost.some(({ exchanges }) => exchanges.some(reliesOnScript)) &&
      "A page relies on JavaScript, which the checks do not run.",
    lost.some(hangs) && "A request was stopped for taking too long, which a busy machine can cause too.",
    lost.some(({ check }) => !check.about) && missingField(trial),
    oneFaultForMany(lost, sign !== undefined || trial.bearings.formPages.length > 0),
    ...core.flatMap((verdict) => verdict.doubts ?? []),
  ];
  return [...new Set(doubts.filter((doubt) => typeof doubt === "string"))];
}

/** What sets a program apart from one that was never written. */
function signOfWork(lost: Verdict[], { bearings }: Trial, isRealAttempt: boolean): string | undefined {
  if (lost.some(({ hasStored }) => hasStored)) return "stored something";
  if (isRealAttempt) return "answers to its input";
  const forms = [bearings.blank ?? [], ...bearings.formPages].flat().flatMap((page) => page.forms);
  const other = forms
    .flatMap((form) => [...textFieldsOf(form), ...form.controls.filter((each) => kindOf(each) === "choice")])
    .find(({ attributes: { name } }) => name && !bearings.fields.includes(name));
  return other && `has a form with fields of its own, such as ${other.attributes.name ?? ""}`;
}

/** A form that lacks a field is of another design, for which the checks were not written. */
function missingField({ bearings: { fields, ownNames, blank, formPages } }: Trial): string | undefined {
  const controls = (blank ?? formPages[0])?.forms.flatMap((form) => form.controls) ?? [];
  const names = fields.map((name) => ownNames.get(name) ?? name);
  const missing = names.find((name) => !controls.some(({ attributes }) => attributes.name === name));
  const spare = controls
    .filter((each) => kindOf(each) === "text" || kindOf(each) === "choice")
    .map(({ attributes }) => attributes.name)
    .find((name) => name && !names.includes(name));
  return missing && spare && `The form lacks ${missing}, but has ${spare}, which may be meant for it.`;
}

/** Checks that were skipped for one failure, or that met the same crash. In a program never begun, that is plain. */
function oneFaultForMany(lost: Verdict[], isBegun: boolean): string | undefined {
  const faultOf = ({ exchanges }: Verdict): string | undefined => {
    const answer = exchanges.at(-1)?.answer;
    return answer && faultIn(answer)?.problem;
  };
  const skipped = lost.filter(({ status }) => status === "skipped");
  for (const failed of lost.filter(({ status, check }) => status === "failed" && check.about !== "form")) {
    const fault = faultOf(failed);
    const alike = lost.filter((other) => other !== failed && fault !== undefined && faultOf(other) === fault);
    const count = new Set([...skipped, ...alike]).size;
    if (count >= MANY && (isBegun || fault))
      return `One failure took ${plural(count, "other check")} with it: ${failed.check.sentence}`;
  }
  return undefined;
}

function reliesOnScript({ answer }: Exchange): boolean {
  const { elements } = parseDocument("cause" in answer ? "" : bytesAsText(answer.body));
  const scripts = elements.filter(({ name }) => name === "script");
  // A browser cannot send a field that has no name or no form, so a script must read it.
  const fields = elements.filter((each) => /^(input|textarea)$/.test(each.name) && kindOf(each) === "text");
  return (
    scripts.some(({ text }) => WORKING_SCRIPT.test(text)) ||
    (scripts.length > 0 && fields.some(({ form, attributes }) => !form || !attributes.name))
  );
}
