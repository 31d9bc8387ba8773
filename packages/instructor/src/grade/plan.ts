import { accessSync, constants, existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadAssignment, type Assignment } from "@cgi-lab/cli/internal/check/assignment.ts";
import { newSeed } from "@cgi-lab/cli/internal/check/seed.ts";
import { parentsOf, unlessRefused } from "@cgi-lab/cli/internal/base/files.ts";
import { readGradebook } from "../gradebook/fill.ts";
import type { Policy } from "../marks/graded.ts";
import { gradebookOf } from "./gradebook-copy.ts";
import type { Gradebook } from "../gradebook/gradebook.ts";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { digestOf, readLastRun, refuseOtherTerms, type LastRun } from "./last-run.ts";
import { formatsIn, reportNames } from "./reports.ts";

export interface PlanOptions extends Policy {
  core?: boolean;
  seed?: string;
  only?: string;
  format?: string[];
  out?: string;
  gradebook?: string;
  column?: string;
}

export interface Plan {
  assignment: Assignment;
  out: string;
  gradebook?: Gradebook;
  /** With `--only`, its students are the class as it was graded before. */
  run: LastRun;
  last?: LastRun;
  /** Without `--out`, `--format` or `--gradebook`, a whole class is only shown. */
  writes: boolean;
}

/** Settles what to do, and finds a mistake in it before any time is spent. `--only` goes on as the last run did. */
export async function planFor(app: App, options: PlanOptions): Promise<Plan> {
  const out = resolve(options.out ?? ".");
  const readLast = (): LastRun | undefined => readLastRun(out, app.name);
  // Grading the whole class is the remedy for a damaged record.
  const last = options.only === undefined ? unlessRefused(readLast) : readLast();
  const kept = options.only === undefined ? undefined : last;
  const namesReports = (options.format ?? options.gradebook ?? options.column) !== undefined;
  const writes = namesReports || options.out !== undefined || kept !== undefined;
  // The reports in a folder must agree with its record.
  const reports = writes && !namesReports ? last : kept;

  const core = options.core ?? kept?.core;
  const assignment = await loadAssignment(app, core, { hidden: true });
  const {
    late = kept?.policy?.late,
    due = kept?.policy?.due,
    extraShare = kept?.policy?.extraShare,
  } = options;
  const run: LastRun = {
    seed: options.seed ?? last?.seed ?? newSeed(),
    core,
    formats: formatsIn([...(reports?.formats ?? []), ...(options.format ?? [])]),
    gradebook: options.gradebook === undefined ? reports?.gradebook : resolve(options.gradebook),
    column: options.column ?? reports?.column,
    policy: { late, due, extraShare },
    students: kept?.students ?? [],
    checkDigests:
      kept?.checkDigests ??
      Object.fromEntries(assignment.checks.map((check) => [check.sentence, digestOf(check.run.toString())])),
    filled: last?.filled,
  };
  if (run.column !== undefined && run.gradebook === undefined)
    throw new UserError("--column names a column of a gradebook. Give the file too, with --gradebook.");
  if (writes) refuseUnwritable(out);
  if (kept) refuseOtherTerms(kept, assignment, run.seed);
  else if (options.only !== undefined && writes) refuseToReplace(out, app.name);
  const gradebook =
    options.gradebook === undefined
      ? gradebookOf(run, out, app.name)
      : readGradebook(resolve(options.gradebook), app.name, run.column);
  return { assignment, out, gradebook, run, last, writes };
}

function refuseUnwritable(out: string): void {
  const nearest = [out, ...parentsOf(out)].find((path) => existsSync(path)) ?? out;
  if (!statSync(nearest).isDirectory())
    throw new UserError(`--out must be a folder, and ${nearest} is a file.`);
  accessSync(nearest, constants.W_OK);
}

function refuseToReplace(out: string, assignment: string): void {
  const report = reportNames(assignment).find((name) => existsSync(join(out, name)));
  if (report === undefined) return;
  throw new UserError(
    `${join(out, report)} has no record of the class beside it, so the others' marks would be lost. Grade the whole class again, or give another --out.`,
  );
}
