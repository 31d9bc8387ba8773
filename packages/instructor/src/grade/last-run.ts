import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Assignment } from "@cgi-lab/cli/internal/check/assignment.ts";
import { replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { Graded } from "../marks/graded.ts";

const VERSION = 1;

/** What `--only` needs to write a class's reports again. It lies beside them. */
export interface LastRun {
  seed: string;
  core?: boolean;
  formats: string[];
  gradebook?: string;
  column?: string;
  students: Graded[];
}

function fileOf(out: string, assignment: string): string {
  return join(out, `.${assignment}-grades.json`);
}

export function saveLastRun(out: string, assignment: string, run: LastRun): void {
  replaceFile(fileOf(out, assignment), JSON.stringify({ version: VERSION, ...run }), 0o600);
}

export function readLastRun(out: string, assignment: string): LastRun | undefined {
  const file = fileOf(out, assignment);
  if (!existsSync(file)) return undefined;
  try {
    const run = JSON.parse(readFileSync(file, "utf8")) as LastRun & { version: unknown };
    if (run.version === VERSION) return run;
  } catch {
    // The same remedy as for another version.
  }
  throw new UserError(
    `${file}, the record of the class's marks, cannot be read. Grade the whole class again.`,
  );
}

/** One student's mark may be put among the others' only if it was made in the same way. */
export function refuseOtherTerms(last: LastRun, { checks }: Assignment, seed: string): void {
  if (seed !== last.seed)
    throw new UserError(
      `The class was graded with seed ${last.seed}. Leave out --seed, or grade the whole class again.`,
    );
  const isSame = ({ results, leftOut = [] }: Graded): boolean =>
    results.length === checks.length &&
    checks.every(({ sentence, tier, weight }, n) => {
      const old = results[n];
      return (
        old?.sentence === sentence &&
        old.tier === tier &&
        (old.weight === weight || leftOut.includes(sentence))
      );
    });
  if (!last.students.every(isSame))
    throw new UserError("The class was graded with other checks than these. Grade the whole class again.");
}
