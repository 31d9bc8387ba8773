// A teacher who sees a program fail tries it again in another way. So does the marking, and keeps the best.
import type { Room } from "../run/sandbox.ts";
import type { Check } from "./check.ts";
import { wayOf } from "./hints.ts";
import { fieldsOf, hangs, runChecks, takeBearings, type Trial, type Verdict } from "./run-checks.ts";
import { scoreOf } from "./score.ts";
import type { Solution } from "./site.ts";
import { withDataEmptied, withoutData } from "./submission/data-files.ts";
import { HostedCopy } from "./submission/hosted-copy.ts";
import type { Submission } from "./submission/submission.ts";

export interface Attempt {
  trial: Trial;
  verdicts: Verdict[];
}

type Settings = Pick<Trial, "seed" | "signal" | "onVerdict">;

/** Tries the form as it stands; if nothing works, with its other fields filled in, by GET, or with the assignment's names. */
export async function attempt(
  checks: readonly Check[],
  solution: Solution,
  settings: Settings,
): Promise<Attempt> {
  const run = async (trial: Trial): Promise<Attempt> => ({ trial, verdicts: await runChecks(checks, trial) });
  const bearings = await takeBearings({ ...settings, solution }, fieldsOf(checks));
  let best = await run({ ...settings, solution, bearings });
  const otherWays = [
    ...(bearings.leftEmpty ? [{ ...bearings, fillsIn: true }] : []),
    ...(bearings.overrodeMethod ? [{ ...bearings, obeysMethod: true }] : []),
    ...(bearings.ownNames.size > 0
      ? [{ ...bearings, ownNames: new Map<string, string>(), guessed: [] }]
      : []),
  ];
  for (const other of otherWays) {
    if (workIn(best) === 0 && !best.verdicts.some(hangs))
      best = betterOf(best, await run({ ...best.trial, bearings: other }));
  }
  return best;
}

/** A student's own trials leave data behind, which is known by the program's writing to it. The checks expect none. */
export async function attemptWithFiles(
  checks: readonly Check[],
  submission: Submission,
  { room, seconds, ...settings }: Settings & { room: Room; seconds: number },
): Promise<Attempt> {
  const written = new Set<string>();
  const tryWith = (files: Submission): Promise<Attempt> => {
    const open = async (): Promise<HostedCopy> =>
      new HostedCopy(files, await room.newFolder(), seconds, written);
    const { source, notes, doubts } = files;
    return attempt(checks, { source, notes, doubts, way: wayOf(files), open }, settings);
  };

  const asSent = await tryWith(submission);
  const data = [...written].filter((file) => !submission.scripts.has(file));
  if (data.length === 0 || asSent.verdicts.some(hangs)) return asSent;
  const bare = await tryWith(withoutData(submission, data));
  const lost = bare.verdicts.find(({ check }) => check.withoutData);
  if (!lost) return betterOf(asSent, bare);
  if (deciding(bare).every(({ status }) => status === "passed")) return bare;

  const provided = betterOf(asSent, await tryWith(withDataEmptied(submission, data)));
  return betterOf(bare, provided) === bare ? bare : charged(provided, bare, lost, data);
}

/** Needing a data file is one fault, so it costs one check, however many it breaks. */
function charged(provided: Attempt, bare: Attempt, lost: Verdict, data: readonly string[]): Attempt {
  const isDueToData = (verdict: Verdict, index: number): boolean =>
    verdict.status === "failed" && provided.verdicts[index]?.status === "passed";
  const shown = lost.status === "failed" ? lost : bare.verdicts.find(isDueToData);
  if (!shown?.failure) return provided;
  const hint = `It works only if ${data.join(" and ")} exists already. The file must not be needed: make it on the first visit.`;
  const failed: Verdict = {
    ...lost,
    status: "failed",
    reason: undefined,
    failure: { ...shown.failure, hint },
    exchanges: shown.exchanges,
  };
  return {
    ...provided,
    verdicts: provided.verdicts.map((each) => (each.check === lost.check ? failed : each)),
  };
}

/** The visible core checks alone decide how a solution is best tried. */
export function decides({ tier, hidden }: Check): boolean {
  return tier === "core" && !hidden;
}

function deciding({ verdicts }: Attempt): Verdict[] {
  return verdicts.filter(({ check }) => decides(check));
}

function workIn(tried: Attempt): number {
  return deciding(tried).filter(({ showsWork }) => showsWork).length;
}

/** Of equals, the first. An idle check passes more easily where nothing works, so checks of work are counted first. */
function betterOf(first: Attempt, second: Attempt): Attempt {
  const points = (tried: Attempt): number =>
    scoreOf(deciding(tried).map(({ check, status }) => ({ ...check, status }))).score;
  return (workIn(second) - workIn(first) || points(second) - points(first)) > 0 ? second : first;
}
