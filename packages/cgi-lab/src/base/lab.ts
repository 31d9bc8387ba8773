import { existsSync, readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, relative, resolve, sep } from "node:path";
import { isClutter, isInside, parentsOf, unlessRefused } from "./files.ts";
import { readManifest, readManifestOrNothing } from "./manifest.ts";
import { withSlashes } from "./platform.ts";
import { UserError } from "./user-error.ts";

/** The checkout, or the installed package. */
export const labRoot = resolve(import.meta.dirname, "../../../..");

export const isInstalled = labRoot.split(sep).includes("node_modules");

/** These tools are the packed copy in a students' project. */
export const isHandout = isInstalled && existsSync(join(labRoot, "packed-for-students"));

/** A checkout or a handout: a project that pnpm runs, and whose apps have tests. */
export const isWorkspace = !isInstalled || isHandout;

/** How the user starts this command. */
export const COMMAND = isWorkspace ? "pnpm cgi-lab" : "npx cgi-lab";

/** What a handout knows its own files by. */
export const HANDOUT_LEDGER = ".cgi-lab-handout";

/** Where `public_html`, `cgi-data` and new apps go. An installed package is never written to. */
export function projectRoot(): string {
  if (!isInstalled) return labRoot;
  const installedIn = resolve(labRoot.slice(0, labRoot.indexOf(`${sep}node_modules${sep}`) + 1));
  if (isHandout) return installedIn;
  const here = process.cwd();
  const isProject = (folder: string): boolean =>
    isInside(installedIn, folder) && existsSync(join(folder, "apps"));
  return [here, ...parentsOf(here)].find(isProject) ?? here;
}

/** A file as a student knows it. */
export function pathInProject(path: string): string {
  return withSlashes(relative(projectRoot(), path));
}

/** Where programs keep their data under `serve`. */
export function localDataFolder(): string {
  return resolve(process.env.CGI_DATA_DIR || join(projectRoot(), "cgi-data"));
}

/** A folder as the user named it. No shell expands the `~` in `--to=~/site`, and Windows' none at all. */
export function folderNamed(path: string): string {
  return resolve(path.replace(/^~(?=[/\\]|$)/, () => homedir()));
}

export interface App {
  name: string;
  folder: string;
  main: string;
}

export function appAt(folder: string): App {
  return { name: basename(folder), folder, main: join(folder, "src", "main.ts") };
}

export function hasChecks({ folder }: App): boolean {
  return existsSync(join(folder, "checks.ts"));
}

function appFolders(): string[] {
  return [...new Set([labRoot, projectRoot()])].map((root) => join(root, "apps"));
}

/** The apps that are built: every folder in `apps/` that has a `src/main.ts`. */
export function findApps(): App[] {
  return appsWhere(({ main }) => existsSync(main));
}

/** Every app, also one whose solution is in another language, or not there at all. */
export function findAppsAndAssignments(): App[] {
  return appsWhere(
    ({ name, folder }) =>
      !isClutter(name) && unlessRefused(() => readdirSync(folder).every(isClutter)) === false,
  );
}

/** The user's own comes before an installed one of its name. */
function appsWhere(isWanted: (app: App) => boolean): App[] {
  const apps = appFolders()
    .filter((parent) => existsSync(parent))
    .flatMap((parent) => readdirSync(parent).map((name) => appAt(join(parent, name))))
    .filter(isWanted);
  return [...new Map(apps.map((app) => [app.name, app])).values()];
}

export function findApp(name: string): App {
  const apps = findAppsAndAssignments();
  const app = apps.find((candidate) => candidate.name === basename(name, ".cgi"));
  if (app) return app;
  throw new UserError(
    `There is no app called "${name}". The apps are: ${apps.map((each) => each.name).join(", ")}.`,
  );
}

/** The files that an app keeps its data in, each with its content before the first visit. */
export function dataFilesOf(app: Pick<App, "folder">): Map<string, string> {
  return new Map(Object.entries(readManifest(app.folder).dataFiles));
}

/** The data files of all apps. One student's broken package.json does not stop work on another app. */
export function allDataFiles(): Map<string, string> {
  return new Map(
    findAppsAndAssignments().flatMap((app) => Object.entries(readManifestOrNothing(app.folder).dataFiles)),
  );
}

export function labVersion(): string {
  return (JSON.parse(readFileSync(join(labRoot, "package.json"), "utf8")) as { version: string }).version;
}
