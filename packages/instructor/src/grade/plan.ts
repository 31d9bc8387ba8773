import { accessSync, constants, existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadAssignment, type Assignment } from "@cgi-lab/cli/internal/check/assignment.ts";
import { newSeed } from "@cgi-lab/cli/internal/check/seed.ts";
import { parentsOf } from "@cgi-lab/cli/internal/base/files.ts";
import { readGradebook } from "../gradebook/fill.ts";
import type { Gradebook } from "../gradebook/gradebook.ts";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { readLastRun, refuseOtherTerms, type LastRun } from "./last-run.ts";
import { formatsIn, reportNames } from "./reports.ts";

export interface PlanOptions {
  core?: boolean;
  seed?: string;
  only?: string;
  format?: string[];
  out: string;
  gradebook?: string;
  column?: string;
}

export interface Plan {
  assignment: Assignment;
  out: string;
  gradebook?: Gradebook;
  /** With `--only`, its students are the class as it was graded before. */
  run: LastRun;
}

/** Settles what to do, and finds a mistake in it before any time is spent. `--only` goes on as the last run did. */
export async function planFor(app: App, options: PlanOptions): Promise<Plan> {
  const out = resolve(options.out);
  const last = options.only === undefined ? undefined : readLastRun(out, app.name);
  const run: LastRun = {
    seed: options.seed ?? last?.seed ?? newSeed(),
    core: options.core ?? last?.core,
    formats: formatsIn([...(last?.formats ?? []), ...(options.format ?? [])]),
    gradebook: options.gradebook === undefined ? last?.gradebook : resolve(options.gradebook),
    column: options.column ?? last?.column,
    students: last?.students ?? [],
  };
  if (run.column !== undefined && run.gradebook === undefined)
    throw new UserError("--column names a column of a gradebook. Give the file too, with --gradebook.");
  if (writesReports(run)) refuseUnwritable(out);

  const assignment = await loadAssignment(app, run.core, { hidden: true });
  if (last) refuseOtherTerms(last, assignment, run.seed);
  else if (options.only !== undefined && writesReports(run)) refuseToReplace(out, app.name);
  const gradebook =
    run.gradebook === undefined ? undefined : readGradebook(run.gradebook, app.name, run.column);
  return { assignment, out, gradebook, run };
}

export function writesReports({ formats, gradebook }: LastRun): boolean {
  return formats.length > 0 || gradebook !== undefined;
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
