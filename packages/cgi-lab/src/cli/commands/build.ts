import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve } from "node:path";
import { bundle } from "../../run/build/bundle.ts";
import { writeExecutable } from "../../run/build/executable.ts";
import { programsOf } from "../../run/build/programs.ts";
import {
  addAppsToIndex,
  buildPages,
  copyStaticFiles,
  executablePath,
  hideBuiltFilesFromGit,
  removeExecutable,
  siteFolder,
} from "../../publish/site/build.ts";
import { buildable } from "../../publish/site/buildable.ts";
import { appAt, findApp, findApps, hasChecks, isWorkspace, projectRoot, type App } from "../../base/lab.ts";
import { UserError } from "../../base/user-error.ts";

interface BuildOptions {
  debug?: boolean;
  out?: string;
}

/** Each target is an app's name, an app's folder or a single file. Without any, it builds the whole site. */
export async function build(targets: string[], { debug, out }: BuildOptions): Promise<void> {
  if (out !== undefined && targets.length !== 1)
    throw new UserError("--out takes exactly one app or file to build.");
  const apps = targets.length === 0 ? withoutOtherLanguages(findApps()) : [];
  const jobsOfTargets = targets.map(jobsFor);
  if (jobsOfTargets.some((some) => some.length === 0)) process.exitCode = 1;
  const jobs = [...apps.flatMap(appJobs), ...jobsOfTargets.flat()];
  if (targets.length === 0) {
    buildPages(apps);
    addAppsToIndex(apps);
  } else if (out === undefined) {
    copyStaticFiles([...new Set(jobs.flatMap(({ app }) => app ?? []))]);
  }

  // --out names one file, which is the main program's.
  try {
    for (const { main, executable } of out === undefined ? jobs : jobs.slice(0, 1)) {
      const path = out === undefined ? executable : outputPath(resolve(out), executable);
      const code = await bundle(main, { debug });
      const warning = writeExecutable(path, code);
      const built = `${relative(".", path)}  ${Math.round(code.length / 1024)} KiB${debug ? "  (debug: shows its source)" : ""}`;
      console.log(warning ?? built);
      if (warning) process.exitCode = 1;
    }
  } finally {
    hideBuiltFilesFromGit();
  }
}

/** An earlier build of the starter would otherwise go to a host with the rest of the site. */
function withoutOtherLanguages(apps: App[]): App[] {
  const left = buildable(apps);
  apps.filter(({ name }) => !left.some((app) => app.name === name)).forEach(removeExecutable);
  return left;
}

interface Job {
  main: string;
  executable: string;
  app?: App;
}

function jobsFor(target: string): Job[] {
  const path = resolve(target);
  if (existsSync(appAt(path).main) || hasChecks(appAt(path)))
    return withoutOtherLanguages([appAt(path)]).flatMap(appJobs);
  if (!/\.[cm]?[jt]s$/.test(target)) return withoutOtherLanguages([findApp(target)]).flatMap(appJobs);
  if (!existsSync(path)) throw new UserError(`There is no file ${path}.`);
  // The project's own package.json would keep Node from running an executable beside it.
  const folder =
    isWorkspace && dirname(path) === projectRoot() ? join(siteFolder(), "cgi-bin") : dirname(path);
  return [{ main: path, executable: join(folder, `${basename(path, extname(path))}.cgi`) }];
}

function appJobs(app: App): Job[] {
  return programsOf(app).map((program) => ({ main: program.main, executable: executablePath(program), app }));
}

function outputPath(out: string, usual: string): string {
  return statSync(out, { throwIfNoEntry: false })?.isDirectory() ? join(out, basename(usual)) : out;
}
