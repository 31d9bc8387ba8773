import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { App } from "../lab.ts";
import { UserError } from "../user-error.ts";
import { CheckFailed, type Check, type Failure } from "./check.ts";
import { newSeed } from "./seed.ts";
import { loadSubmission, withoutOldData, type Submission } from "./submission.ts";
import { Visitor } from "./visitor.ts";

export interface Assignment {
  name: string;
  checks: readonly Check[];
}

export interface CheckResult extends Pick<Check, "sentence" | "tier" | "weight" | "hidden"> {
  status: "passed" | "failed" | "skipped";
  failure?: Failure;
  /** For a skipped check: what stood in its way. */
  reason?: string;
}

export interface Marking {
  /** The file that was run. */
  source?: string;
  /** Why nothing could be run. */
  problem?: string;
  /** What a person must do before this can be marked. The results then mean nothing, and are never a zero. */
  notMarked?: string;
  /** What the inputs were drawn from. */
  seed?: string;
  /** The sentences of checks that could not be tried here. Their results are skipped, with a weight of 0. */
  leftOut?: string[];
  notes: string[];
  results: CheckResult[];
}

export interface MarkOptions {
  /** A new one by default. A class shares one. */
  seed?: string;
}

/** Hidden checks come last, and only when they are asked for, so that none slips into what students get. */
export async function loadAssignment(
  app: App,
  coreOnly = false,
  { hidden = false } = {},
): Promise<Assignment> {
  const file = join(app.folder, "checks.ts");
  if (!existsSync(file)) throw new UserError(`${app.name} has no checks: there is no ${file}.`);
  const hiddenFile = join(app.folder, "hidden-checks.ts");
  const checks = [
    ...(await checksIn(file)),
    ...(hidden && existsSync(hiddenFile) ? await checksIn(hiddenFile) : []).map((check) => ({
      ...check,
      hidden,
    })),
  ];
  return { name: app.name, checks: checks.filter(({ tier }) => tier === "core" || !coreOnly) };
}

async function checksIn(file: string): Promise<Check[]> {
  const loaded = (await import(pathToFileURL(file).href)) as { default?: unknown };
  if (!Array.isArray(loaded.default))
    throw new UserError(`${file} must export a list of checks as its default.`);
  const checks = loaded.default as Check[];
  const odd = checks.find(({ weight }) => !(weight >= 0 && Number.isFinite(weight)));
  if (odd) throw new UserError(`In ${file}, the weight of "${odd.sentence}" must be a number of 0 or more.`);
  return checks;
}

/** Runs an assignment's checks on a solution. Nothing that the solution does makes this throw. */
export async function mark(
  assignment: Assignment,
  path: string,
  seconds: number,
  { seed = newSeed() }: MarkOptions = {},
): Promise<Marking> {
  return { ...(await markFiles(assignment, path, seconds)), seed };
}

async function markFiles({ name, checks }: Assignment, path: string, seconds: number): Promise<Marking> {
  let submission: Submission;
  try {
    submission = await loadSubmission(path, name);
  } catch (error) {
    return unmarked({ name, checks }, (error as Error).message);
  }

  // A student's own trials may have left data behind, and the checks expect a first visit.
  const written = new Set<string>();
  const asSent = await runChecks(checks, submission, seconds, written);
  const afresh =
    asSent.results.some(({ status }) => status === "failed") && withoutOldData(submission, written);
  if (!afresh) return asSent;
  const second = await runChecks(checks, afresh, seconds, written);
  return scoreOf(second.results).score > scoreOf(asSent.results).score ? second : asSent;
}

/** Adds to `written` the submitted files that the solution changes. */
async function runChecks(
  checks: readonly Check[],
  submission: Submission,
  seconds: number,
  written: Set<string>,
): Promise<Marking> {
  const results: CheckResult[] = [];
  for (const check of checks) {
    const needed = [...checks.slice(0, 1), ...check.needs].map(({ sentence }) => sentence);
    const unmet = results.find(({ sentence, status }) => status !== "passed" && needed.includes(sentence));
    if (unmet) results.push(resultOf(check, { status: "skipped", reason: `It needs: ${unmet.sentence}` }));
    else results.push(await runCheck(check, submission, seconds, written));
  }
  return { source: submission.source, notes: submission.notes, results };
}

export function unmarked({ checks }: Assignment, problem: string): Marking {
  const results = checks.map((check) =>
    resultOf(check, { status: "skipped", reason: "There was nothing to run." }),
  );
  return { problem, notes: [], results };
}

/** For a lack of the grader's. `remedy` says what a person must do. */
export function notMarked(assignment: Assignment, remedy: string): Marking {
  return { ...unmarked(assignment, remedy), notMarked: remedy };
}

async function runCheck(
  check: Check,
  submission: Submission,
  seconds: number,
  written: Set<string>,
): Promise<CheckResult> {
  let visitor: Visitor | undefined;
  try {
    visitor = new Visitor(submission, seconds);
    await check.run(visitor);
    return resultOf(check, { status: "passed" });
  } catch (error) {
    const hint = "The check could not use the answer. Compare its shape with the assignment.";
    const surprise = {
      request: "(any of this check's)",
      expected: check.sentence,
      actual: String(error),
      hint,
    };
    return resultOf(check, {
      status: "failed",
      failure: error instanceof CheckFailed ? error.failure : surprise,
    });
  } finally {
    for (const file of visitor?.leave() ?? []) written.add(file);
  }
}

function resultOf(
  { sentence, tier, weight, hidden }: Check,
  outcome: Pick<CheckResult, "status" | "failure" | "reason">,
): CheckResult {
  return { sentence, tier, weight, ...(hidden && { hidden }), ...outcome };
}

export function scoreOf(
  results: readonly CheckResult[],
  tier?: Check["tier"],
): { score: number; maxScore: number } {
  const counted = results.filter((result) => (tier ?? result.tier) === result.tier);
  const sum = (some: CheckResult[]): number =>
    Number(some.reduce((total, { weight }) => total + weight, 0).toFixed(6));
  return { score: sum(counted.filter(({ status }) => status === "passed")), maxScore: sum(counted) };
}

export function passesCore({ results }: Marking): boolean {
  return results.every(({ tier, status }) => tier !== "core" || status === "passed");
}
