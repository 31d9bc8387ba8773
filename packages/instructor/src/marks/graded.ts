import type { Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import type { HandIn, Identity } from "../intake/hand-in.ts";
import type { AlikePair } from "../likeness/alike.ts";

/** What the checks made of one student's work. */
export interface Graded extends Marking, Identity, Pick<HandIn, "late" | "team" | "handedInAt" | "upload"> {
  /** The texts of the student's files, by path. */
  code: Record<string, string>;
  /** For the teacher alone, since they may name a classmate. */
  pointers: string[];
  /** The download that the work came from, and the student's name in it. */
  from?: { input: string; student: string };
  /** Whether it ran in the sandbox. A deployed script has no value, nor has an older record. */
  isolated?: boolean;
  /** The teacher has seen the doubts, and lets the mark stand. */
  accepted?: boolean;
  /** What has changed since a decision was made, by the decision's key. */
  outdated?: Partial<Record<string, string>>;
}

/** A row of the decisions file. */
export interface Decision {
  /** As in the reports. */
  student: string;
  /** A check's sentence, `total`, `late`, or nothing. */
  check: string;
  points?: number;
  comment: string;
}

export interface Policy {
  /** The per cent that late work loses. */
  late?: number;
  /** In ISO 8601. */
  due?: string;
  /** The per cent of the mark that the extra checks carry. */
  extraShare?: number;
}

/** Work that is not marked has no score, which is not a score of 0. */
export interface Score {
  score: number | null;
  maxScore: number;
}

/** A student's final mark, on the checks' scale. */
export interface Mark extends Score {
  core: Score;
  extra: Score;
  /** For each of the results. */
  points: (number | null)[];
  isLate: boolean;
  /** How the score came about. The student may read these, and the comments. */
  steps: string[];
  comments: string[];
  decisions: Decision[];
  doubts: string[];
  /** It has doubts that the teacher has not dealt with. */
  needsLook: boolean;
}

export interface Marked extends Graded {
  mark: Mark;
  /** As the gradebook has it. */
  fullName?: string;
}

/** All that the reports are made from. */
export interface MarkedClass {
  assignment: string;
  seed: string;
  policy: Policy;
  /** Those who need a look come first. */
  students: Marked[];
  /** The closest first. */
  alike: AlikePair[];
  /** Who is in the gradebook, and has no submission. */
  absent: string[];
  /** What full marks are worth in the gradebook. */
  outOf?: number;
}
