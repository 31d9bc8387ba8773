import type { Visitor } from "./browser/visitor.ts";

/** One thing that must be true of a solution. `core` and `extra` make one. */
export interface Check {
  /** What is true of a right solution, as a plain sentence. */
  sentence: string;
  /** Core checks are the classic assignment, and decide the exit code. */
  tier: "core" | "extra";
  /** Its points; 1 by default. */
  weight: number;
  /** It is skipped unless these checks passed. */
  needs: readonly Check[];
  /** The heading in the app's README.md that explains it. A failure links there, if the README has that heading. */
  lesson?: string;
  /** Says that passing it takes no real work, so it counts only once the program makes a real attempt. */
  onceWorking?: boolean;
  /** It is the one check that a solution loses if it works only with a data file that was handed in. */
  withoutData?: boolean;
  /** @internal Set by `validHeader` and `offersForm`, which show no real work. */
  about?: "header" | "form";
  /** @internal Set by `offersForm`: the fields that a visitor fills in. */
  fields?: readonly string[];
  /** @internal It came from `hidden-checks.ts`. */
  hidden?: boolean;
  /**
   * Tries a fresh copy of the solution, with no data yet. The check passes unless this throws.
   *
   * @example
   * await validHeader.run(visitor);
   */
  run(visitor: Visitor): Promise<unknown>;
}

/** What may follow the function that `core` or `extra` is given. */
type CheckOptions = Partial<Pick<Check, "weight" | "needs" | "lesson" | "onceWorking" | "withoutData">>;

/**
 * A check that any honest solution passes, whatever its wording.
 *
 * @example
 * core("It greets by name.", async (visitor) => {
 *   (await visitor.get({ name: "Ada" })).expectText("Ada", "Put the field into the page.");
 * }, { weight: 2, lesson: "Read the fields" });
 */
export function core(
  sentence: string,
  run: Check["run"],
  { weight = 1, needs = [], ...more }: CheckOptions = {},
): Check {
  return { sentence, tier: "core", weight, needs, ...more, run };
}

/**
 * A check on what goes beyond the classic assignment. It does not decide the exit code.
 *
 * @example
 * extra("An empty name gets status 422.", async (visitor) => {
 *   (await visitor.post({ name: "" })).expectStatus(422, "Check the name first.");
 * });
 */
export function extra(sentence: string, run: Check["run"], options?: CheckOptions): Check {
  return { ...core(sentence, run, options), tier: "extra" };
}
