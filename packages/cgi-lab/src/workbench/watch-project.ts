import { existsSync } from "node:fs";
import { join } from "node:path";
import { isInside, makeFolder } from "../base/files.ts";
import { isHandout, isInstalled, labRoot, localDataFolder, projectRoot } from "../base/lab.ts";
import { onEverySave } from "../base/watch.ts";
import { findStarters } from "../publish/serve/find-starters.ts";
import { isBuiltFile, siteFolder } from "../publish/site/build.ts";
import { isProgramName } from "../run/work/project.ts";

/** A save in one of these touches every app. */
export const LIBRARIES = (isInstalled ? [] : ["cgi-helper", "dice-roller"])
  .map((name) => join(labRoot, "packages", name, "src"))
  .filter((path) => existsSync(path));

/** Like `onEverySave`, for every place where a student's work may lie. */
export function watchProject(job: (saved: string[]) => Promise<void>): Promise<() => Promise<void>> {
  const [site, apps] = [siteFolder(), join(projectRoot(), "apps")];
  const cgiBin = join(site, "cgi-bin");
  for (const folder of [apps, cgiBin]) makeFolder(folder);
  const homes = [apps, ...findStarters().map(({ folder }) => folder), ...LIBRARIES];
  return onEverySave(isHandout ? [projectRoot()] : [...homes, cgiBin], job, {
    unwatched: [localDataFolder(), join(site, "source"), join(site, "static")],
    // Elsewhere, a change may be a script's data or our own build, and must not set off another.
    isSave: (path) =>
      (homes.some((home) => isInside(home, path)) && !isInside(site, path)) ||
      (isProgramName(path) && !isBuiltFile(path)),
  });
}
