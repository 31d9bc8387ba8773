import type { CheckResult } from "./marking.ts";
import { findForm, type Bearings } from "./browser/bearings.ts";
import { Browser } from "./browser/browser.ts";
import { Conversation } from "./browser/conversation.ts";
import { Visitor } from "./browser/visitor.ts";
import type { Check } from "./check.ts";
import { CheckFailed, type Failure } from "./failure.ts";
import { emptyProgram } from "./empty-program.ts";
import { Draw, newSeed } from "./seed.ts";
import { LeftOut, NotMarked, Skipped, type Solution } from "./site.ts";

/** One way of trying a solution: with which files, and how its form is filled in. */
export interface Trial {
  solution: Solution;
  bearings: Bearings;
  seed: string;
  keepsTranscripts?: boolean;
}

/** A result, with what the marking needs to know of how it came about. */
export interface Verdict extends CheckResult {
  check: Check;
  isLeftOut?: boolean;
  /** An empty page would pass the check. */
  isIdle?: boolean;
  /** The solution did some of the assignment's real work. */
  showsWork?: boolean;
  /** Some page came, whatever was wrong with it. */
  gotPage?: boolean;
  hangs?: boolean;
  /** A crash that came too late to spoil the page. */
  lateCrash?: Failure;
  /** What to install, if the check failed for a lack of this machine's. */
  lack?: string;
}

export function fieldsOf(checks: readonly Check[]): readonly string[] {
  return checks.find(({ fields }) => fields)?.fields ?? [];
}

export async function takeBearings(solution: Solution, fields: readonly string[]): Promise<Bearings> {
  if (fields.length === 0) return noBearings();
  const site = await solution.open();
  try {
    return await findForm(new Browser(new Conversation(site, new Draw("")), () => new Map()), site, fields);
  } finally {
    site.close();
  }
}

function noBearings(): Bearings {
  return { fields: [], ownNames: new Map(), fillsIn: false };
}

/** Runs checks in order, after those that already have their `earlier` verdicts. */
export async function runChecks(
  checks: readonly Check[],
  trial: Trial,
  earlier: readonly Verdict[] = [],
): Promise<Verdict[]> {
  const verdicts = [...earlier];
  for (const check of checks) {
    const [first] = verdicts;
    // A header can be wrong and yet let the page through.
    const blocks =
      first &&
      first.status !== "passed" &&
      !first.isLeftOut &&
      !(first.check.about === "header" && first.gotPage);
    const needed = check.needs.map(({ sentence }) => sentence);
    const unmet = blocks
      ? first
      : verdicts.find(({ sentence, status }) => status !== "passed" && needed.includes(sentence));
    const reason = `It needs: ${unmet?.sentence ?? ""}`;
    verdicts.push(
      unmet
        ? verdictOf(check, { status: "skipped", reason, isLeftOut: unmet.isLeftOut })
        : await runCheck(check, trial),
    );
  }
  return verdicts;
}

async function runCheck(
  check: Check,
  { solution, bearings, seed, keepsTranscripts }: Trial,
): Promise<Verdict> {
  const site = await solution.open();
  // Each check draws for itself, so that it gets the same inputs whichever others run.
  const conversation = new Conversation(
    site,
    new Draw(`${seed}:${check.sentence}`, site.account ? "" : newSeed()),
  );
  try {
    const outcome = await outcomeOf(check, conversation, bearings);
    const answers = conversation.exchanges.map(({ answer }) => answer);
    const isIdle = !check.about && (await emptyPagePasses(check));
    return verdictOf(check, {
      ...outcome,
      ...(keepsTranscripts && { transcript: conversation.transcript() }),
      isIdle,
      showsWork: conversation.hasSeenWork || (!check.about && !isIdle && outcome.status === "passed"),
      gotPage: answers.some((answer) => !("cause" in answer) && answer.status < 500),
      hangs: answers.some((answer) => "cause" in answer && answer.cause === "hang"),
      lateCrash: outcome.status === "passed" ? conversation.crash?.failure : undefined,
      lack: outcome.status === "passed" ? undefined : site.lack,
    });
  } finally {
    site.close();
  }
}

type Outcome = Omit<Verdict, "check" | "sentence" | "tier" | "weight">;

async function outcomeOf(check: Check, conversation: Conversation, bearings: Bearings): Promise<Outcome> {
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

function verdictOf(check: Check, outcome: Outcome): Verdict {
  const { sentence, tier, weight, hidden } = check;
  return {
    check,
    sentence,
    tier,
    weight: outcome.isLeftOut ? 0 : weight,
    ...(hidden && { hidden }),
    ...outcome,
  };
}

/** Nothing earns nothing: what an empty page would pass counts only beside some real work. */
export function withoutIdlePoints(verdicts: readonly Verdict[]): readonly Verdict[] {
  const ofWork = verdicts.filter(({ check, isIdle, isLeftOut }) => !check.about && !isIdle && !isLeftOut);
  if (ofWork.length === 0 || verdicts.some(({ showsWork }) => showsWork)) return verdicts;
  const reason = "It counts once the program does some of the assignment's real work.";
  return verdicts.map((each) =>
    each.isIdle && each.status === "passed" ? { ...each, status: "skipped", reason } : each,
  );
}

const passesWhenEmpty = new WeakMap<Check, Promise<boolean>>();

/** Measured, so that it also holds for a check whose author did not think of it. */
async function emptyPagePasses(check: Check): Promise<boolean> {
  if (check.onceWorking) return true;
  const measured = passesWhenEmpty.get(check) ?? tryOnEmptySite(check);
  passesWhenEmpty.set(check, measured);
  return measured;
}

async function tryOnEmptySite(check: Check): Promise<boolean> {
  const site = emptyProgram();
  try {
    return (await outcomeOf(check, new Conversation(site, new Draw("")), noBearings())).status === "passed";
  } finally {
    site.close();
  }
}
