import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { headingsIn } from "../base/headings.ts";
import { COMMAND, dataFilesOf, pathInProject, type App } from "../base/lab.ts";
import { shellQuote } from "../base/text.ts";
import { UserError } from "../base/user-error.ts";
import { noSandbox, type Room, type Sandbox } from "../run/sandbox.ts";
import { versionOf } from "../run/work/sources.ts";
import { attempt, attemptWithFiles, decides } from "./attempts.ts";
import type { Check } from "./check.ts";
import { deployedSolution } from "./deployed.ts";
import { doubtsAbout } from "./doubts.ts";
import type { CheckResult, Marking } from "./marking.ts";
import { makesRealAttempt, withoutIdlePoints } from "./real-attempt.ts";
import { notesOn, resultOf } from "./results.ts";
import { fieldsOf, needs, runChecks, type Verdict } from "./run-checks.ts";
import { newSeed } from "./seed.ts";
import { NotMarked, type Instance } from "./site.ts";
import { withDeclaredDataEmptied } from "./submission/data-files.ts";
import { HostedCopy } from "./submission/hosted-copy.ts";
import { loadSubmission } from "./submission/load.ts";
import type { Submission } from "./submission/submission.ts";

export interface Assignment {
  name: string;
  checks: readonly Check[];
  /** The files that its app keeps data in, each with its content before the first visit. */
  dataFiles?: ReadonlyMap<string, string>;
  /** The link to each heading of its lesson. */
  lessonLinks?: ReadonlyMap<string, string>;
}

export interface MarkOptions {
  /** A new one by default. A class shares one. */
  seed?: string;
  /** None by default. */
  sandbox?: Sandbox;
  /** How a failure's replay command starts. By default it is one to run in the folder that was handed in. */
  checkCommand?: string;
  keepsTranscripts?: boolean;
  keepsExchanges?: boolean;
  /** Ends the run and its processes. `mark` then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gets each result as it comes. One that changes comes again, as when the solution is tried in another way. */
  onResult?: (result: CheckResult) => void;
  /** The sentences of checks to run first, after those that they need. The results keep the assignment's order. */
  first?: readonly string[];
}

/**
 * Hidden checks come last, and only when they are asked for, so that none slips into what students get.
 * `afresh` is for a command that outlives a save, since Node loads a module only once.
 */
export async function loadAssignment(
  app: App,
  coreOnly = false,
  { hidden = false, afresh = false } = {},
): Promise<Assignment> {
  const file = join(app.folder, "checks.ts");
  if (!existsSync(file)) throw new UserError(`${app.name} has no checks: there is no ${file}.`);
  const checks = [...(await checksIn(file, afresh)), ...(hidden ? await hiddenChecksOf(app) : [])];
  return assignmentOf(
    app,
    checks.filter(({ tier }) => tier === "core" || !coreOnly),
  );
}

export async function hiddenChecksOf(app: App): Promise<Check[]> {
  const file = join(app.folder, "hidden-checks.ts");
  return existsSync(file) ? (await checksIn(file)).map((check) => ({ ...check, hidden: true })) : [];
}

export function assignmentOf(app: App, checks: readonly Check[]): Assignment {
  const lesson = join(app.folder, "README.md");
  const headings = existsSync(lesson) ? headingsIn(readFileSync(lesson, "utf8")) : [];
  // Of two headings with the same words, the first is meant.
  const lessonLinks = new Map(
    headings.toReversed().map(({ text, anchor }) => [text, `${pathInProject(lesson)}#${anchor}`]),
  );
  return { name: app.name, checks, dataFiles: dataFilesOf(app), lessonLinks };
}

async function checksIn(file: string, afresh = false): Promise<Check[]> {
  const version = afresh ? `?version=${versionOf(file)}` : "";
  const loaded = (await import(pathToFileURL(file).href + version)) as { default?: unknown };
  if (!Array.isArray(loaded.default))
    throw new UserError(`${file} must export a list of checks as its default.`);
  const checks = loaded.default as Check[];
  const odd = checks.find(({ weight }) => !(weight >= 0 && Number.isFinite(weight)));
  if (odd) throw new UserError(`In ${file}, the weight of "${odd.sentence}" must be a number of 0 or more.`);
  return checks;
}

export function isUrl(pathOrUrl: string): boolean {
  return /^https?:\/\//i.test(pathOrUrl);
}

/** Runs an assignment's checks on a solution. Nothing that the solution does makes this throw. */
export async function mark(
  assignment: Assignment,
  pathOrUrl: string,
  seconds: number,
  { seed = newSeed(), sandbox = noSandbox, ...options }: MarkOptions = {},
): Promise<Marking> {
  const { signal } = options;
  const room = isUrl(pathOrUrl) ? undefined : sandbox.roomFor(pathOrUrl);
  // Closing the room ends what runs in it. It is closed again below, where a fault is reported.
  const stop = (): void => void room?.close().catch(() => undefined);
  signal?.addEventListener("abort", stop);
  try {
    return await markIn(room, assignment, pathOrUrl, { ...options, seed, seconds });
  } catch (error) {
    signal?.throwIfAborted();
    const { message } = error as Error;
    // Only a UserError is the student's doing.
    return {
      ...(error instanceof UserError ? unmarked(assignment, message) : notMarked(assignment, message)),
      seed,
    };
  } finally {
    signal?.removeEventListener("abort", stop);
    await room?.close();
  }
}

/**
 * One lasting copy of a submission, mended and built as for the checks, for a person to try. It keeps what it stores.
 * Close it before its room. A UserError or NotMarked says why it cannot run.
 */
export async function openCopy(
  assignment: Assignment,
  path: string,
  room: Room,
  seconds: number,
): Promise<Instance> {
  return new HostedCopy(await submissionAt(path, assignment, room), await room.newFolder(), seconds);
}

async function submissionAt(
  path: string,
  { name, checks, dataFiles }: Assignment,
  room: Room,
): Promise<Submission> {
  const submission = await loadSubmission(path, { name, fields: fieldsOf(checks) }, room);
  return withDeclaredDataEmptied(submission, dataFiles ?? new Map());
}

/** A deployed script has no room. */
async function markIn(
  room: Room | undefined,
  assignment: Assignment,
  place: string,
  {
    seed,
    seconds,
    signal,
    onResult,
    first = [],
    ...options
  }: MarkOptions & { seed: string; seconds: number },
): Promise<Marking> {
  const { name, checks, lessonLinks } = assignment;
  if (!room && !URL.canParse(place)) throw new NotMarked(`${place} is no address. Ask for one that works.`);
  const where = room ?? deployedSolution(new URL(place), seconds, signal);
  const checkCommand =
    options.checkCommand ?? `${COMMAND} check ${name} ${"source" in where ? shellQuote(where.source) : "."}`;
  const wording = { ...options, seed, checkCommand, lessonLinks };
  const told = new Map<Check, Verdict>();
  const onVerdict = (verdict: Verdict): void => {
    if (told.get(verdict.check) !== verdict) onResult?.(resultOf(verdict, wording));
    told.set(verdict.check, verdict);
  };

  const order = inRunningOrder(checks, first);
  const early = order.slice(0, order.findLastIndex(decides) + 1);
  const settings = { seed, signal, onVerdict };
  const { trial, verdicts: earlier } = await ("source" in where
    ? attempt(early, where, settings)
    : attemptWithFiles(early, await submissionAt(place, assignment, where), {
        ...settings,
        room: where,
        seconds,
      }));
  const all = await runChecks(order.slice(early.length), trial, earlier);
  all.sort((a, b) => checks.indexOf(a.check) - checks.indexOf(b.check));
  const lack = all.find((verdict) => verdict.lack)?.lack;
  if (lack) throw new NotMarked(lack);

  const isRealAttempt = await makesRealAttempt(all, trial);
  const verdicts = isRealAttempt ? all : withoutIdlePoints(all);
  verdicts.forEach(onVerdict);
  const leftOut = verdicts.filter(({ isLeftOut }) => isLeftOut).map(({ check }) => check.sentence);
  const { source, way } = trial.solution;
  return {
    source,
    ...(way && { way }),
    seed,
    notes: notesOn(verdicts, trial),
    doubts: doubtsAbout(all, trial, isRealAttempt),
    ...(leftOut.length > 0 && { leftOut }),
    results: verdicts.map((verdict) => resultOf(verdict, wording)),
  };
}

/** The list's first check, which all need; then the wanted ones, each after the earlier ones that it needs; then the rest. */
function inRunningOrder(checks: readonly Check[], wanted: readonly string[]): Check[] {
  const withNeeds = (check: Check): Check[] => [
    ...checks
      .slice(0, checks.indexOf(check))
      .filter((other) => needs(check, other))
      .flatMap(withNeeds),
    check,
  ];
  const first = wanted.flatMap((sentence) => checks.filter((check) => check.sentence === sentence));
  return [...new Set([...checks.slice(0, 1), ...first.flatMap(withNeeds), ...checks])];
}

/** For a student who has handed in nothing that can run. */
function unmarked({ checks }: Assignment, problem: string): Marking {
  const results = checks.map(({ sentence, tier, weight, hidden }): CheckResult => {
    return {
      sentence,
      tier,
      weight,
      ...(hidden && { hidden }),
      status: "skipped",
      reason: "There was nothing to run.",
    };
  });
  return { problem, notes: [], results };
}

/** For a lack of the grader's. `remedy` says what a person must do. */
export function notMarked(assignment: Assignment, remedy: string): Marking {
  return { ...unmarked(assignment, remedy), notMarked: remedy };
}
