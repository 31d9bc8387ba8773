import type { Check } from "./check.ts";
import type { Failure } from "./failure.ts";
import type { Exchange } from "./site.ts";

export interface CheckResult extends Pick<Check, "sentence" | "tier" | "weight" | "hidden"> {
  status: "passed" | "failed" | "skipped";
  failure?: Failure;
  /** For a skipped check: what stood in its way. */
  reason?: string;
  /** Every request and response, if they were asked for. */
  transcript?: string;
  /** The same as data, if that was asked for. */
  exchanges?: Exchange[];
}

export interface Marking {
  /** The file that was run. */
  source?: string;
  /** How it is written: `with the helper`, `by hand` in TypeScript or JavaScript, or `in Perl` and the like. */
  way?: string;
  /** Why nothing could be run. */
  problem?: string;
  /** What a person must do before this can be marked. The results then mean nothing, and are never a zero. */
  notMarked?: string;
  /** What the inputs were drawn from. */
  seed?: string;
  /** The sentences of checks that could not be tried here. Their results are skipped, with a weight of 0. */
  leftOut?: string[];
  notes: string[];
  /** Why a person should look at this mark, a sentence each. A plain case has none. */
  doubts?: string[];
  results: CheckResult[];
}

export function passesCore({ results, leftOut = [] }: Marking): boolean {
  return results.every(
    ({ sentence, tier, status }) => tier !== "core" || status === "passed" || leftOut.includes(sentence),
  );
}
