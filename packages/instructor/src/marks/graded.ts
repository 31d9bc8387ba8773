import type { Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import type { HandIn, Identity } from "../intake/hand-in.ts";
import type { AlikePair } from "../likeness/alike.ts";

export interface Graded extends Marking, Identity, Pick<HandIn, "late" | "team"> {
  /** The texts of the student's files, by path. */
  code: Record<string, string>;
  /** For the teacher alone, since they may name a classmate. */
  pointers: string[];
}

/** All that the reports are made from. */
export interface GradedClass {
  assignment: string;
  seed: string;
  students: Graded[];
  /** The closest first. */
  alike: AlikePair[];
}
