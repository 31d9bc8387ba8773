import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Assignment } from "@cgi-lab/cli/internal/check/assignment.ts";
import { replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { AlikePair } from "../likeness/alike.ts";
import type { Graded, Policy } from "../marks/graded.ts";

const VERSION = 1;

/** What `--only` and the desk need to write a class's reports again. An older record lacks what is optional. */
export interface LastRun {
  seed: string;
  core?: boolean;
  formats: string[];
  gradebook?: string;
  column?: string;
  policy?: Policy;
  students: Graded[];
  alike?: AlikePair[];
  /** A digest of each check's code, by its sentence. */
  checkDigests?: Partial<Record<string, string>>;
  /** The sentences of checks that have gone, and that a decision still names. */
  formerChecks?: string[];
  /** Digests of the gradebook's export and of its unedited copy, and what was entered for each student. */
  filled?: { source?: string; copy?: string; entries: Record<string, string> };
}

export function digestOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64url");
}

/** JSON has no maps or sets, of which the matching lines of alike work are made. */
function asLists(_: string, value: unknown): unknown {
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

export function recordOf(out: string, assignment: string): string {
  return join(out, `.${assignment}-grades.json`);
}

export function saveLastRun(out: string, assignment: string, run: LastRun): void {
  replaceFile(recordOf(out, assignment), JSON.stringify({ version: VERSION, ...run }, asLists), 0o600);
}

export function readLastRun(out: string, assignment: string): LastRun | undefined {
  const file = recordOf(out, assignment);
  if (!existsSync(file)) return undefined;
  try {
    const run = JSON.parse(readFileSync(file, "utf8")) as LastRun & { version: unknown };
    for (const side of run.alike?.flatMap(({ sides }) => sides) ?? [])
      side.lines = new Map([...side.lines].map(([path, lines]) => [path, new Set(lines)]));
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
