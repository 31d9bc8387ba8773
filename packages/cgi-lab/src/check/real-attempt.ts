// An empty page earns no points. A check that it would pass counts once the program makes a real attempt.
import { parseDocument } from "../base/document.ts";
import { bytesAsText } from "../base/text.ts";
import { hangs, isOfWork, runCheck, type Trial, type Verdict } from "./run-checks.ts";

/** The first few show whether a program answers to its input. */
const PAGES_COMPARED = 8;

/** Whether the program does some real work, rightly or wrongly: its answer depends on its input, or on what it stored. */
export async function makesRealAttempt(verdicts: readonly Verdict[], trial: Trial): Promise<boolean> {
  if (verdicts.some(({ showsWork }) => showsWork)) return true;
  // What a program makes of text in a field that was only guessed says nothing about this assignment.
  if (trial.bearings.guessed.length > 0 || verdicts.some(hangs)) return false;
  for (const verdict of verdicts) {
    if (!isOfWork(verdict) || verdict.status !== "failed" || verdict.check.tier !== "core") continue;
    const pages = new Set(wordsIn(verdict).map(String));
    if ((verdict.hasStored && pages.size > 1) || (await followsInput(verdict, trial))) return true;
  }
  return false;
}

/** Runs a check with two seeds in turn. A word that changes with the seed, and only then, is neither chance nor a clock. */
async function followsInput(verdict: Verdict, trial: Trial): Promise<boolean> {
  const run = async (seed: string): Promise<string[][]> =>
    wordsIn(await runCheck(verdict.check, { ...trial, seed }));
  const otherSeed = `${trial.seed}+`;
  const [one, other] = [wordsIn(verdict), await run(otherSeed)];
  if (String(one) === String(other)) return false;
  const [oneAgain, otherAgain] = [await run(trial.seed), await run(otherSeed)];
  return one.some((words, page) =>
    words.some((word, place) => {
      const [again, second, secondAgain] = [oneAgain, other, otherAgain].map((pages) => pages[page]?.[place]);
      // One random digit would do this too often by chance.
      return (
        word.length > 1 && word === again && second !== undefined && second !== word && second === secondAgain
      );
    }),
  );
}

/** What a reader sees of each page. */
function wordsIn({ exchanges }: Verdict): string[][] {
  return exchanges
    .slice(0, PAGES_COMPARED)
    .map(({ answer }) => ("cause" in answer ? [] : parseDocument(bytesAsText(answer.body)).text.split(" ")));
}

/** For a program that makes no real attempt. A list with no check of real work keeps its points. */
export function withoutIdlePoints(verdicts: readonly Verdict[]): readonly Verdict[] {
  if (!verdicts.some(isOfWork)) return verdicts;
  const reason = "It counts once the program does some of the assignment's real work.";
  return verdicts.map((each) =>
    each.isIdle && each.status === "passed" ? { ...each, status: "skipped", reason } : each,
  );
}
