import type { Visitor } from "./browser/visitor.ts";

export interface Check {
  /** What is true of a right solution, as a plain sentence. */
  sentence: string;
  /** Core checks are the classic assignment, and decide the exit code. */
  tier: "core" | "extra";
  weight: number;
  /** It is skipped unless these passed. Every check also needs the assignment's first. */
  needs: readonly Check[];
  /** It counts only once a check of real work has passed. A check that an empty page passes need not say so. */
  onceWorking?: boolean;
  /** It is the one check that a solution loses if it works only with a data file that was handed in. */
  withoutData?: boolean;
  /** Set by `validHeader` and `offersForm`, which show no real work. */
  about?: "header" | "form";
  /** Set by `offersForm`: the fields that a visitor fills in. */
  fields?: readonly string[];
  /** It came from `hidden-checks.ts`. */
  hidden?: boolean;
  /** Gets a fresh copy of the solution, with no data yet. */
  run(visitor: Visitor): Promise<unknown>;
}

type CheckOptions = Partial<Pick<Check, "weight" | "needs" | "onceWorking" | "withoutData">>;

/**
 * A check that any honest solution passes, whatever its wording.
 *
 * @example
 * core("It greets by name.", async (visitor) => {
 *   (await visitor.get({ name: "Ada" })).expectText("Ada", "Put the field into the page.");
 * }, { weight: 2 });
 */
export function core(
  sentence: string,
  run: Check["run"],
  { weight = 1, needs = [], ...more }: CheckOptions = {},
): Check {
  return { sentence, tier: "core", weight, needs, ...more, run };
}

/** A check on what the course's own app does beyond the classic assignment. */
export function extra(sentence: string, run: Check["run"], options?: CheckOptions): Check {
  return { ...core(sentence, run, options), tier: "extra" };
}
