import { isDeepStrictEqual } from "node:util";
import { keyOf, LATE, TOTAL } from "./decisions.ts";
import type { Decision, Graded } from "./graded.ts";

/** A student's new result, with what has changed under each decision. `rewritten` are the checks whose code is new. */
export function afterRegrade(
  now: Graded,
  before: Graded | undefined,
  decisions: readonly Decision[],
  rewritten: readonly string[],
): Graded {
  if (!before || before === now) return now;
  const isSameWork = isDeepStrictEqual(before.code, now.code);
  const outcomes = ({ results }: Graded, check: string): string =>
    results
      .filter(({ sentence }) => check === TOTAL || sentence === check)
      .map(({ status, weight }) => `${status} ${weight}`)
      .join();
  const changeUnder = ({ check }: Decision): string | undefined => {
    if (check === LATE) return undefined;
    if (check !== "" && outcomes(now, check) === "")
      return "that check has gone or was reworded, so the decision counts for nothing";
    if (!isSameWork) return "the work has changed";
    if (rewritten.includes(check)) return "the check has changed";
    return outcomes(before, check) === outcomes(now, check) ? undefined : "the checks give another result";
  };

  const changes = decisions.flatMap((decision) => {
    const change = changeUnder(decision) ?? before.outdated?.[keyOf(decision)];
    return change === undefined ? [] : [[keyOf(decision), change] as const];
  });
  const outdated = Object.fromEntries(changes);
  const isAsSeen =
    isSameWork &&
    outcomes(before, TOTAL) === outcomes(now, TOTAL) &&
    isDeepStrictEqual([before.doubts ?? [], before.outdated ?? {}], [now.doubts ?? [], outdated]);
  return { ...now, outdated, accepted: isAsSeen ? before.accepted : undefined };
}
