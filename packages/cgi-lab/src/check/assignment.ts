import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { COMMAND, dataFilesOf, type App } from "../base/lab.ts";
import { noSandbox, type Sandbox } from "../run/sandbox.ts";
import { shellQuote, shorten } from "../base/text.ts";
import { UserError } from "../base/user-error.ts";
import { attempt, attemptWithFiles, type Attempt } from "./attempts.ts";
import type { Check } from "./check.ts";
import { deployedSolution } from "./deployed.ts";
import type { CheckResult, Marking } from "./marking.ts";
import { fieldsOf, runChecks, withoutIdlePoints } from "./run-checks.ts";
import { newSeed } from "./seed.ts";
import { NotMarked } from "./site.ts";
import { withDeclaredDataEmptied } from "./submission/data-files.ts";
import { loadSubmission } from "./submission/load.ts";

export interface Assignment {
  name: string;
  checks: readonly Check[];
  /** The files that its app keeps data in, each with its content before the first visit. */
  dataFiles?: ReadonlyMap<string, string>;
}

export interface MarkOptions {
  /** A new one by default. A class shares one. */
  seed?: string;
  /** None by default. */
  sandbox?: Sandbox;
  /** How a failure's replay command starts. By default it is one to run in the folder that was handed in. */
  checkCommand?: string;
  keepsTranscripts?: boolean;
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
  return {
    name: app.name,
    checks: checks.filter(({ tier }) => tier === "core" || !coreOnly),
    dataFiles: dataFilesOf(app),
  };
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

export function isUrl(pathOrUrl: string): boolean {
  return /^https?:\/\//i.test(pathOrUrl);
}

/** Runs an assignment's checks on a solution. Nothing that the solution does makes this throw. */
export async function mark(
  assignment: Assignment,
  pathOrUrl: string,
  seconds: number,
  { seed = newSeed(), sandbox = noSandbox, checkCommand, keepsTranscripts }: MarkOptions = {},
): Promise<Marking> {
  const { name, checks, dataFiles = new Map<string, string>() } = assignment;
  // The core checks alone decide how the solution is best tried.
  const deciding = checks.slice(
    0,
    checks.findLastIndex(({ tier, hidden }) => tier === "core" && !hidden) + 1,
  );
  const room = isUrl(pathOrUrl) ? undefined : sandbox.roomFor(pathOrUrl);
  try {
    let best: Attempt;
    if (room) {
      const submission = await loadSubmission(pathOrUrl, { name, fields: fieldsOf(checks) }, room);
      const settings = { room, seconds, seed, keepsTranscripts };
      best = await attemptWithFiles(deciding, withDeclaredDataEmptied(submission, dataFiles), settings);
    } else {
      if (!URL.canParse(pathOrUrl))
        throw new NotMarked(`${pathOrUrl} is no address. Ask for one that works.`);
      best = await attempt(deciding, deployedSolution(new URL(pathOrUrl), seconds), {
        seed,
        keepsTranscripts,
      });
    }
    const verdicts = await runChecks(checks.slice(deciding.length), best.trial, best.verdicts);
    const command =
      checkCommand ?? `${COMMAND} check ${name} ${room ? "." : shellQuote(best.trial.solution.source)}`;
    return markingOf({ ...best, verdicts }, command);
  } catch (error) {
    const { message } = error as Error;
    // Only a UserError is the student's doing.
    return {
      ...(error instanceof UserError ? unmarked(assignment, message) : notMarked(assignment, message)),
      seed,
    };
  } finally {
    await room?.close();
  }
}

function markingOf(
  { trial: { solution, bearings, seed }, verdicts }: Attempt,
  checkCommand: string,
): Marking {
  const lack = verdicts.find((verdict) => verdict.lack)?.lack;
  if (lack) throw new NotMarked(lack);
  const results = withoutIdlePoints(verdicts).map(
    ({ sentence, tier, weight, hidden, status, failure, reason, transcript }) => {
      const again = `${checkCommand} --seed ${shellQuote(seed)} --replay ${shellQuote(sentence)}`;
      const replay = failure?.replay ? `${failure.replay}\n${again}` : again;
      const more = {
        ...(hidden && { hidden }),
        ...(reason && { reason }),
        ...(transcript && { transcript }),
      };
      return { sentence, tier, weight, status, ...(failure && { failure: { ...failure, replay } }), ...more };
    },
  );
  const leftOut = verdicts.filter(({ isLeftOut }) => isLeftOut).map(({ sentence }) => sentence);
  const renamed = [...bearings.ownNames].map(([name, own]) => `Took the form's field ${own} for ${name}.`);
  const crash = verdicts.find(({ lateCrash }) => lateCrash)?.lateCrash;
  const crashed = crash
    ? [
        `The page for ${crash.request.replace(/\n[^]*/, "")} counts, but is not whole. ${shorten(crash.actual, 400)}`,
      ]
    : [];
  const notes = [...solution.notes, ...renamed, ...crashed];
  return { source: solution.source, seed, notes, ...(leftOut.length > 0 && { leftOut }), results };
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
