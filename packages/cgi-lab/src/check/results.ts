import { shellQuote, shorten } from "../base/text.ts";
import { transcriptOf } from "./browser/conversation.ts";
import type { CheckResult } from "./marking.ts";
import type { Trial, Verdict } from "./run-checks.ts";

export interface Wording {
  seed: string;
  checkCommand: string;
  /** The link to each heading of the lesson. */
  lessonLinks?: ReadonlyMap<string, string>;
  keepsTranscripts?: boolean;
  keepsExchanges?: boolean;
}

/** A verdict, as a reader gets it. */
export function resultOf(
  { check, status, failure, reason, isLeftOut, exchanges }: Verdict,
  { seed, checkCommand, lessonLinks, keepsTranscripts, keepsExchanges }: Wording,
): CheckResult {
  const { sentence, tier, weight, hidden, lesson: heading = "" } = check;
  const again = `${checkCommand} --seed ${shellQuote(seed)} --replay ${shellQuote(sentence)}`;
  const replay = failure?.replay ? `${failure.replay}\n${again}` : again;
  const link = lessonLinks?.get(heading);
  return {
    sentence,
    tier,
    weight: isLeftOut ? 0 : weight,
    status,
    ...(failure && { failure: { ...failure, replay, ...(link && { lesson: { heading, link } }) } }),
    ...(hidden && { hidden }),
    ...(reason && { reason }),
    ...(keepsTranscripts && exchanges.length > 0 && { transcript: transcriptOf(exchanges) }),
    ...(keepsExchanges && { exchanges }),
  };
}

export function notesOn(verdicts: readonly Verdict[], { solution, bearings }: Trial): string[] {
  const renamed = [...bearings.ownNames]
    .filter(([name, own]) => own !== `${name}[]`)
    .map(([name, own]) => `Took the form's field ${own} for ${name}.`);
  const crashed = verdicts
    .flatMap(({ lateCrash }) => lateCrash ?? [])
    .slice(0, 1)
    .map(
      ({ request, actual }) =>
        `The page for ${request.replace(/\n[^]*/, "")} counts, but is not whole. ${shorten(actual, 400)}`,
    );
  return [...solution.notes, ...renamed, ...crashed];
}
