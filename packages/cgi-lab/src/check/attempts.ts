// A teacher who sees a program fail tries it again in another way. So does the marking, and keeps the best.
import type { Room } from "../run/sandbox.ts";
import type { Check } from "./check.ts";
import { fieldsOf, runChecks, takeBearings, type Trial, type Verdict } from "./run-checks.ts";
import { scoreOf } from "./score.ts";
import type { Solution } from "./site.ts";
import { withDataEmptied, withoutData } from "./submission/data-files.ts";
import { HostedCopy } from "./submission/hosted-copy.ts";
import type { Submission } from "./submission/submission.ts";

export interface Attempt {
  trial: Trial;
  verdicts: Verdict[];
}

type Settings = Pick<Trial, "seed" | "keepsTranscripts">;

/** Tries the form as it stands; if nothing works, with its other fields filled in, by GET, or with the assignment's names. */
export async function attempt(
  checks: readonly Check[],
  solution: Solution,
  settings: Settings,
): Promise<Attempt> {
  const run = async (trial: Trial): Promise<Attempt> => ({ trial, verdicts: await runChecks(checks, trial) });
  const bearings = await takeBearings(solution, fieldsOf(checks));
  let best = await run({ ...settings, solution, bearings });
  const otherWays = [
    ...(bearings.leftEmpty ? [{ ...bearings, fillsIn: true }] : []),
    ...(bearings.overrodeMethod ? [{ ...bearings, obeysMethod: true }] : []),
    ...(bearings.ownNames.size > 0 ? [{ ...bearings, ownNames: new Map<string, string>() }] : []),
  ];
  for (const other of otherWays) {
    if (workIn(best) === 0 && !hangs(best))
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
    return attempt(checks, { source: files.source, notes: files.notes, open }, settings);
  };

  const asSent = await tryWith(submission);
  const data = [...written].filter((file) => !submission.scripts.has(file));
  if (data.length === 0 || hangs(asSent)) return asSent;
  const bare = await tryWith(withoutData(submission, data));
  const lost = bare.verdicts.find(({ check }) => check.withoutData);
  if (!lost) return betterOf(asSent, bare);
  if (bare.verdicts.every(({ status }) => status === "passed")) return bare;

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
    transcript: shown.transcript,
  };
  return {
    ...provided,
    verdicts: provided.verdicts.map((each) => (each.check === lost.check ? failed : each)),
  };
}

function hangs({ verdicts }: Attempt): boolean {
  return verdicts.some((verdict) => verdict.hangs);
}

function workIn({ verdicts }: Attempt): number {
  return verdicts.filter(({ showsWork }) => showsWork).length;
}

/** Of equals, the first. An idle check passes more easily where nothing works, so checks of work are counted first. */
function betterOf(first: Attempt, second: Attempt): Attempt {
  const gain =
    workIn(second) - workIn(first) || scoreOf(second.verdicts).score - scoreOf(first.verdicts).score;
  return gain > 0 ? second : first;
}
