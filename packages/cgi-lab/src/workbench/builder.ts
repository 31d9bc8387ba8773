import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isInside } from "../base/files.ts";
import { appAt, findAppsAndAssignments, hasChecks, pathInProject, type App } from "../base/lab.ts";
import { temporaryFolder } from "../base/temporary-folder.ts";
import { printable } from "../base/text.ts";
import { findStarters } from "../publish/serve/find-starters.ts";
import type { Build } from "../publish/serve/plug-in.ts";
import { buildPages, hideBuiltFilesFromGit, isBuiltFile, siteFolder } from "../publish/site/build.ts";
import { programsOf } from "../run/build/programs.ts";
import { isTypeScript, withWork } from "../run/work/app-work.ts";
import { sourcesOf } from "../run/work/sources.ts";
import { make, type Made } from "./make.ts";
import { copyOf, scriptCalled } from "./other-language.ts";
import { LIBRARIES, watchProject } from "./watch-project.ts";

/** An app as it was last saved. Its `main` is the student's own program, in any language. */
export interface Served extends App {
  /** Differs after each save that touches the app. */
  revision: number;
  /** By the program's name. */
  builds: Map<string, Promise<Made>>;
}

/** Keeps every app built, and builds again only what a save touches. */
export class Builder {
  readonly apps = new Map<string, Served>();
  readonly #twins = temporaryFolder();
  readonly #failed = new Set<string>();
  #settled = (): Promise<void> => Promise.resolve();

  /** `onTouched` hears of an app as its build begins. */
  async start(onTouched: (app: Served) => void): Promise<void> {
    this.#settled = await watchProject((saved) => this.#renew(saved, onTouched));
  }

  async findBuild(script: string, dataFolder: string): Promise<Build | undefined> {
    await this.#settled();
    if (dirname(script) !== join(siteFolder(), "cgi-bin")) return undefined;
    const name = basename(script);
    const builds = [...this.apps.values()].flatMap((app) =>
      Array.from(app.builds, ([program, made]) => ({ app, made, isNamed: name === `${program}.cgi` })),
    );
    const named = builds.filter(({ isNamed }) => isNamed);
    for (const { app, made: making, isNamed } of named.length > 0 ? named : builds) {
      const made = await making;
      if ("submission" in made) {
        const own = scriptCalled(name, app, made.submission);
        if (own && !existsSync(script)) return copyOf(app, made.submission, own, dataFolder);
      } else if (isNamed) {
        // A file that someone has put there, or has edited, is run as it is.
        const isReplaced =
          existsSync(script) &&
          ("code" in made ? readFileSync(script, "utf8") !== made.code : !isBuiltFile(script));
        return isReplaced ? undefined : made;
      }
    }
    return undefined;
  }

  async scripts(): Promise<string[]> {
    await this.#settled();
    return [...this.apps.values()].flatMap(({ builds }) => [...builds.keys()].map((name) => `${name}.cgi`));
  }

  async #renew(saved: string[], onTouched: (app: Served) => void): Promise<void> {
    const [apps, starters] = [findAppsAndAssignments(), findStarters()];
    const all = [...apps, ...starters];
    for (const name of this.apps.keys()) if (!all.some((app) => app.name === name)) this.apps.delete(name);

    const started: Promise<Made>[] = [];
    const touched = all.flatMap((found) => {
      const before = this.apps.get(found.name);
      // Finding the work reads the whole project, so a save in another app's folder does not ask for it.
      const near = saved.filter(
        (path) => apps.find(({ folder }) => isInside(folder, path))?.name.includes(found.name) ?? true,
      );
      const app = starters.includes(found) ? found : before && near.length === 0 ? before : withWork(found);
      if (existsSync(app.main) || hasChecks(app)) return this.#rebuild(app, before, saved, started) ?? [];
      this.apps.delete(app.name);
      return [];
    });
    touched.forEach(onTouched);
    buildPages(touched);

    const made = await Promise.all(started);
    hideBuiltFilesFromGit();
    if (saved.length > 0 && made.length > 0 && !made.some((each) => "problem" in each))
      console.log("Rebuilt.");
  }

  /** Adds the builds that it starts to `started`. Undefined if the save has nothing to do with the app. */
  #rebuild(
    app: App,
    before: Served | undefined,
    saved: string[],
    started: Promise<Made>[],
  ): Served | undefined {
    const isSaved = (path: string): boolean => saved.some((each) => isInside(path, each));
    const isAllNew =
      app.main !== before?.main || [...LIBRARIES, join(app.folder, "package.json")].some(isSaved);
    if (app.main !== (before ?? appAt(app.folder)).main)
      console.log(printable(`${app.name}.cgi runs ${pathInProject(app.main)}.`));

    const count = started.length;
    const builds = programsOf(app).map((program) => {
      const { name, main } = program;
      const inputs = isTypeScript(program) ? [...sourcesOf(main).keys()] : [dirname(main)];
      const isStale = isAllNew || [...inputs, ...(this.#failed.has(name) ? [app.folder] : [])].some(isSaved);
      const kept = isStale ? undefined : before.builds.get(name);
      if (kept) return [name, kept] as const;
      const making = make(app, program, this.#twins);
      void making.then((made) => ("problem" in made ? this.#failed.add(name) : this.#failed.delete(name)));
      started.push(making);
      return [name, making] as const;
    });
    if (started.length === count && !isSaved(app.folder)) return undefined;
    const served = { ...app, revision: Date.now(), builds: new Map(builds) };
    this.apps.set(app.name, served);
    return served;
  }
}
