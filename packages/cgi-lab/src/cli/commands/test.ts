import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { isInside, listFiles, unlessRefused } from "../../base/files.ts";
import {
  findAppsAndAssignments,
  hasChecks,
  isHandout,
  projectRoot,
  COMMAND,
  type App,
} from "../../base/lab.ts";
import { UserError } from "../../base/user-error.ts";
import { loadAssignment, mark } from "../../check/assignment.ts";
import { passesCore, type Marking } from "../../check/marking.ts";
import { formatMarking, formatNextStep, formatScore, hasColour } from "../../check/report/text.ts";
import { inLessonOrder } from "../../publish/site/build.ts";
import { whereWorkLies, withWork } from "../../run/work/app-work.ts";
import { progressKeeper } from "../../workbench/progress.ts";

const SECONDS_FOR_A_REQUEST = 30;

/** It runs the same checks under Vitest. */
const CHECKS_TEST = "checks.test.ts";

/** Tests the app whose folder the user stands in, or else all. With arguments, it only hands them to Vitest. */
export async function test(forVitest: string[]): Promise<void> {
  if (forVitest.length > 0) {
    process.exitCode = passesVitest(process.cwd(), forVitest) ? 0 : 1;
    return;
  }
  const all = findAppsAndAssignments();
  const here = all.find(({ folder }) => isInside(folder, process.cwd()));
  const folder = here?.folder ?? (isHandout ? projectRoot() : join(projectRoot(), "apps"));
  const hasOwnTests = unlessRefused(() => listFiles(folder))?.some(
    (file) => /\.(test|spec)\.[cm]?[jt]s$/.test(file) && !`/${file}`.endsWith(`/${CHECKS_TEST}`),
  );
  const passesOwnTests = !hasOwnTests || passesVitest(folder, ["--exclude", `**/${CHECKS_TEST}`]);

  const markings = new Map<string, Marking>();
  for (const app of (here ? [here] : inLessonOrder(all)).filter(hasChecks)) {
    if (!here) console.log(`# ${app.name}`);
    const marking = await marked(app);
    console.log(`${formatMarking(marking)}\n`);
    markings.set(app.name, marking);
  }

  for (const [name, marking] of markings) console.log(formatScore(marking, name));
  const unfinished = [...markings].find(([, marking]) => !passes(marking));
  const [name, marking] = unfinished ?? [...markings].at(-1) ?? [];
  if (!passesOwnTests) console.log("Next: mend the failing test of your own, which Vitest shows at the top.");
  else if (name && marking) console.log(formatNextStep(marking, name));
  else if (!hasOwnTests) console.log("There is no checks.ts and no test to run.");
  process.exitCode = passesOwnTests && !unfinished ? 0 : 1;
}

async function marked(app: App): Promise<Marking> {
  const keepProgress = progressKeeper(withWork(app));
  const assignment = await loadAssignment(app, false, { hidden: true });
  const checkCommand = `${COMMAND} check ${app.name}`;
  const marking = await mark(assignment, whereWorkLies(app), SECONDS_FOR_A_REQUEST, { checkCommand });
  keepProgress(marking);
  return marking;
}

/** A student needs the core checks. The course's own apps must pass all. */
function passes(marking: Marking): boolean {
  return (
    !marking.problem && passesCore(marking) && (isHandout || !marking.results.some(({ failure }) => failure))
  );
}

function passesVitest(cwd: string, args: string[]): boolean {
  const manifest = unlessRefused(() =>
    createRequire(join(projectRoot(), "package.json")).resolve("vitest/package.json"),
  );
  if (!manifest) throw new UserError("Tests of your own need Vitest, which is not installed here.");
  const env = { ...process.env, ...(!hasColour() && { NO_COLOR: "1" }) };
  const words = [join(manifest, "../vitest.mjs"), "run", ...args];
  return spawnSync(process.execPath, words, { cwd, env, stdio: "inherit" }).status === 0;
}
