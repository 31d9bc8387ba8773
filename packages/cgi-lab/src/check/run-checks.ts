import { findForms, noBearings, type Bearings } from "./browser/bearings.ts";
import { Browser } from "./browser/browser.ts";
import { converse, type Conversation } from "./browser/conversation.ts";
import { Visitor } from "./browser/visitor.ts";
import type { Check } from "./check.ts";
import { emptyProgram } from "./empty-program.ts";
import { CheckFailed, type Failure } from "./failure.ts";
import type { CheckResult } from "./marking.ts";
import { LeftOut, NotMarked, Skipped, type Exchange, type Solution } from "./site.ts";

/** One way of trying a solution: with which files, and how its form is filled in. */
export interface Trial {
  solution: Solution;
  bearings: Bearings;
  seed: string;
  signal?: AbortSignal;
  onVerdict?: (verdict: Verdict) => void;
}

/** A result, with what the marking needs to know of how it came about. */
export interface Verdict extends Pick<CheckResult, "status" | "failure" | "reason"> {
  check: Check;
  exchanges: Exchange[];
  isLeftOut?: boolean;
  /** An empty page would pass the check. */
  isIdle?: boolean;
  /** The solution did some of the assignment's real work. */
  showsWork?: boolean;
  /** The program wrote to a file, in a check that did not pass. */
  hasStored?: boolean;
  doubts?: string[];
  /** A crash that came too late to spoil the page. */
  lateCrash?: Failure;
  /** What to install, if the check failed for a lack of this machine's. */
  lack?: string;
}

export function fieldsOf(checks: readonly Check[]): readonly string[] {
  return checks.find(({ fields }) => fields)?.fields ?? [];
}

/** An empty page does not pass it, and neither does a bare form. */
export function isOfWork({ check, isIdle, isLeftOut }: Verdict): boolean {
  return !check.about && !isIdle && !isLeftOut;
}

export function hangs({ exchanges }: Verdict): boolean {
  return exchanges.some(({ answer }) => "cause" in answer && answer.cause === "hang");
}

export async function takeBearings(
  trial: Omit<Trial, "bearings">,
  fields: readonly string[],
): Promise<Bearings> {
  if (fields.length === 0) return noBearings();
  return converse(trial, (conversation) =>
    findForms(new Browser(conversation, () => new Map()), conversation.site, fields),
  );
}

/** Runs checks in order, after those that already have their `earlier` verdicts. */
export async function runChecks(
  checks: readonly Check[],
  trial: Trial,
  earlier: readonly Verdict[] = [],
): Promise<Verdict[]> {
  const verdicts = [...earlier];
  for (const check of checks) {
    const unmet = verdicts.find(
      (each, index) =>
        each.status !== "passed" && ((index === 0 && blocksAll(each)) || needs(check, each.check)),
    );
    const verdict: Verdict = unmet
      ? {
          check,
          exchanges: [],
          status: "skipped",
          reason: `It needs: ${unmet.check.sentence}`,
          isLeftOut: unmet.isLeftOut,
        }
      : await runCheck(check, trial);
    verdicts.push(verdict);
    trial.onVerdict?.(verdict);
  }
  return verdicts;
}

/** By the sentence, since a list may hold a copy of a check with another weight. */
export function needs(check: Check, other: Check): boolean {
  return check.needs.some(({ sentence }) => sentence === other.sentence);
}

/** Every check needs the list's first. But a header can be wrong and yet let the page through. */
function blocksAll({ check, isLeftOut, exchanges }: Verdict): boolean {
  return !isLeftOut && !(check.about === "header" && exchanges.some(({ status }) => status < 500));
}

export function runCheck(check: Check, trial: Trial): Promise<Verdict> {
  // Each check draws for itself, so that it gets the same inputs whichever others run.
  return converse({ ...trial, seed: `${trial.seed}:${check.sentence}` }, async (conversation) => {
    const ending = await endingOf(check, conversation, trial.bearings);
    const { exchanges, doubts, site, crash, hasSeenWork } = conversation;
    const isIdle = !check.about && (await emptyPagePasses(check));
    const verdict = { check, exchanges, doubts, isIdle, ...ending };
    return ending.status === "passed"
      ? { ...verdict, showsWork: hasSeenWork || isOfWork(verdict), lateCrash: crash?.failure }
      : { ...verdict, showsWork: hasSeenWork, hasStored: site.hasStored?.(), lack: site.lack };
  });
}

type Ending = Pick<Verdict, "status" | "failure" | "reason" | "isLeftOut">;

async function endingOf(check: Check, conversation: Conversation, bearings: Bearings): Promise<Ending> {
  try {
    await check.run(new Visitor(conversation, bearings));
    if (conversation.crash && !conversation.hasJudged) throw conversation.crash;
    return { status: "passed" };
  } catch (error) {
    if (error instanceof NotMarked) throw error;
    if (error instanceof CheckFailed)
      return { status: "failed", failure: conversation.withCrashedPost(error.failure) };
    if (error instanceof Skipped) return { status: "skipped", reason: error.message };
    if (error instanceof LeftOut) return { status: "skipped", reason: error.message, isLeftOut: true };
    conversation.doubts.push(`The check "${check.sentence}" could not use the program's answer.`);
    const hint = "The check could not use the answer. Compare its shape with the assignment.";
    const failure = {
      request: "(any of this check's)",
      expected: check.sentence,
      actual: String(error),
      hint,
    };
    return { status: "failed", failure };
  }
}

const passesWhenEmpty = new WeakMap<Check, Promise<boolean>>();

/** Measured, so that it also holds for a check whose author did not think of it. */
async function emptyPagePasses(check: Check): Promise<boolean> {
  if (check.onceWorking) return true;
  const measured =
    passesWhenEmpty.get(check) ??
    converse({ solution: emptyProgram, seed: "" }, async (conversation) => {
      return (await endingOf(check, conversation, noBearings())).status === "passed";
    });
  passesWhenEmpty.set(check, measured);
  return measured;
}
