import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, CompileError } from "../../run/build/bundle.ts";
import { writeExecutable } from "../../run/build/executable.ts";
import { programsOf, type Program } from "../../run/build/programs.ts";
import { buildPages, executablePath, siteFolder } from "../site/build.ts";
import { makeFolder } from "../../base/files.ts";
import { temporaryFolder } from "../../base/temporary-folder.ts";
import { findApps, isInstalled, labRoot, projectRoot, type App } from "../../base/lab.ts";
import { findStarters } from "./find-starters.ts";
import { indexUnderServe } from "../site/index-page.ts";
import { onEverySave } from "../../base/watch.ts";

export type Build = { compileError: string } | { code: string; debugTwin: string };

/** What to run for a file in `cgi-bin`; undefined for a script that is not ours. */
export type FindBuild = (script: string) => Promise<Build | undefined>;

/**
 * Keeps every app built. `public_html` gets the normal build, which is safe to copy to a host; the server runs a
 * debug twin that lies elsewhere.
 */
export async function keepBuilt(): Promise<FindBuild> {
  const twins = temporaryFolder();
  const apps = join(projectRoot(), "apps");
  const libraries = isInstalled
    ? []
    : ["cgi-helper", "dice-roller"].map((name) => join(labRoot, "packages", name, "src"));
  makeFolder(apps);

  const watched = [
    apps,
    ...findStarters().map(({ folder }) => folder),
    ...libraries.filter((path) => existsSync(path)),
  ];
  // A starter's folder may be the project itself, and then holds what a build writes.
  const written = [siteFolder(), join(projectRoot(), "cgi-data")];
  const builds = await onEverySave<Map<string, Build>>(
    watched,
    async (previous) => {
      const found = servedApps();
      buildPages(found);
      const built = await Promise.all(
        found
          .flatMap(programsOf)
          .map(async (each) => [executablePath(each), await buildBoth(each, twins)] as const),
      );
      if (previous && built.every(([, build]) => "code" in build)) console.log("Rebuilt.");
      return new Map(built);
    },
    written,
  );

  return async (script) => {
    const build = (await builds()).get(script);
    const isReplaced =
      build && "code" in build && !(existsSync(script) && readFileSync(script, "utf8") === build.code);
    return isReplaced ? undefined : build;
  };
}

/** What to send for the site's index.html. */
export function servedIndex(index: Buffer): Buffer {
  return indexUnderServe(index, servedApps());
}

function servedApps(): App[] {
  return [...findApps(), ...findStarters()];
}

async function buildBoth(program: Program, twins: string): Promise<Build> {
  const path = executablePath(program);
  try {
    const [code, debugCode] = await Promise.all([
      bundle(program.main),
      bundle(program.main, { debug: true, standsFor: path }),
    ]);
    const debugTwin = join(twins, `${program.name}.cgi`);
    writeExecutable(debugTwin, debugCode);
    const warning = writeExecutable(path, code);
    if (warning) console.warn(warning);
    return { code, debugTwin };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    console.error(error.message);
    return { compileError: error.message };
  }
}
