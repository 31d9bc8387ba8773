import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { Identity } from "../intake/hand-in.ts";
import { theOneCalled } from "../intake/called.ts";
import { squashed } from "../intake/names.ts";
import type { Decision } from "./graded.ts";

export const [TOTAL, LATE] = ["total", "late"];

/** A decision as it was typed. */
export type Typed = Record<keyof Decision, string>;

/** What a decision may name. */
export interface Names {
  students: readonly Identity[];
  checks: readonly string[];
}

/** The same for as long as the row says the same. */
export function keyOf({ check, points, comment }: Decision): string {
  return JSON.stringify([check, points, comment]);
}

/** A student has one decision at most for each check, but any number of comments and added points. */
export function areRivals(one: Decision, other: Decision): boolean {
  return one.check !== "" && one.check === other.check && one.student === other.student;
}

export function decisionOf(typed: Typed, { students, checks }: Names): Decision {
  const { student } = theOneCalled(typed.student, students);
  const check = checkCalled(typed.check, checks);
  const points = pointsIn(typed.points);
  if (check === LATE && points !== undefined)
    throw new UserError('"late" waives the penalty, and takes no points.');
  if (check !== "" && points !== undefined && points < 0)
    throw new UserError(
      `"${check}" cannot be set to less than 0. To take points off, leave the check empty.`,
    );
  return { student, check, points, comment: typed.comment };
}

function checkCalled(wanted: string, checks: readonly string[]): string {
  if (wanted === "" || checks.includes(wanted)) return wanted;
  const [found, ...others] = new Set(
    [TOTAL, LATE, ...checks].filter((each) => squashed(each) === squashed(wanted)),
  );
  if (found !== undefined && others.length === 0) return found;
  throw new UserError(
    `There is no check "${wanted}". Give a check's sentence, "total" or "late", or leave it empty.`,
  );
}

function pointsIn(text: string): number | undefined {
  if (text === "") return undefined;
  const plain = text
    .replace(/^[−–]/, "-")
    .replace(/^([-+]) /, "$1")
    .replace(/^(.+)-$|^\((.+)\)$/, "-$1$2")
    .replace(",", ".");
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?$/i.test(plain)) return Number(plain);
  throw new UserError(`The points "${text}" are no number. Write them as 1, 0.5 or -2.`);
}
