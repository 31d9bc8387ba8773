import type { Snapshot } from "../../run/host/snapshot.ts";
import type { LogTranslation } from "./source-lines.ts";

/** A student's site in memory, ready to be copied out and run. The student's own files are never changed. */
export interface Submission {
  files: Snapshot;
  /** The program, as it is run. */
  script: string;
  /** The same, as the student knows it. */
  source: string;
  /** The files that a server would run, the program first. One that cannot run here comes with what to do. */
  scripts: Map<string, { lack?: string }>;
  /** Where else a visitor might look, the nearest to the program first. */
  otherPages: string[];
  /** The text of the program and of the files that belong to it. */
  code: string;
  variables: Record<string, string>;
  translations: LogTranslation[];
  /** What was mended. */
  notes: string[];
  /** Why another file might have been meant. */
  doubts?: string[];
}
