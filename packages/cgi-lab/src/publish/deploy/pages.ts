import { sourcePages } from "../site/build.ts";
import { findApps, type App } from "../../base/lab.ts";
import { programsOf } from "../../run/build/programs.ts";
import { INDEX, lessonsIn, listingApps } from "../site/index-page.ts";
import { appRunBy, appTaughtBy, formTargets, withoutDeadLinks } from "../site/links.ts";
import { isHtml } from "../site/page-source.ts";
import { generatedPages, staticFiles, type KeepBack, type Pages } from "../site/pages.ts";

/** What the served folder holds already. */
export interface Present {
  /** The files of earlier deployments that nobody has changed. */
  installed: readonly string[];
  has(path: string): boolean;
  /** An index.html of the student's own, which stays. */
  ownIndex?: Buffer;
}

export interface PlannedPages {
  pages: Pages;
  /** Why a page has no place on the host, by its path. One from an earlier deployment is removed. */
  leftOut: Map<string, string>;
}

/** The pages that go with these apps. No link in them leads to an app that the host will not have. */
export function planPages(apps: readonly App[], present: Present): PlannedPages {
  const isDeployed = (name: string): boolean => apps.some((app) => app.name === name);
  const isOnHost = (name: string): boolean => isDeployed(name) || present.has(`cgi-bin/${name}.cgi`);
  const leftOut = new Map<string, string>();
  const keepBack: KeepBack = (path, reason) => leftOut.set(path, reason);
  const pages: Pages = new Map([...sourcePages(keepBack), ...staticFiles(apps, keepBack)]);
  const allApps = findApps();
  const index = listingApps(pages.get(INDEX) ?? "", allApps);
  if (pages.has(INDEX)) pages.set(INDEX, index);

  // A link to any other script is left alone: the student may copy that one by hand.
  const absent = [...allApps, ...lessonsIn(index)].map(({ name }) => name).filter((name) => !isOnHost(name));
  const absentPrograms = allApps
    .filter(({ name }) => !isDeployed(name))
    .flatMap(programsOf)
    .map(({ name }) => name)
    .filter((name) => !isOnHost(name));
  const runsAbsentApp = (target: string): boolean =>
    [...absent, ...absentPrograms].includes(appRunBy(target) ?? "");

  // A lesson page publishes its app's source, so it goes only where the served index links to it.
  const published = lessonsIn(present.ownIndex ?? index)
    .filter(({ name, isPublished }) => isPublished && isOnHost(name))
    .map(({ name }) => name);
  for (const [path, content] of generatedPages(apps.filter(({ name }) => published.includes(name))))
    pages.set(path, content);

  for (const [path, content] of pages) {
    const targets = isHtml(path) && path !== INDEX ? formTargets(path, content) : [];
    if (targets.length > 0 && targets.every(runsAbsentApp))
      leftOut.set(path, `its form needs ${appRunBy(targets[0] ?? "") ?? ""}`);
  }
  for (const path of leftOut.keys()) pages.delete(path);
  for (const path of present.installed.filter((path) => !pages.has(path) && !leftOut.has(path))) {
    const lesson = appTaughtBy(path);
    if (lesson !== undefined && !published.includes(lesson))
      leftOut.set(path, isOnHost(lesson) ? "the index no longer links to it" : `${lesson} is not deployed`);
    if (apps.some(({ name }) => path.startsWith(`static/${name}/`)))
      leftOut.set(path, "the app no longer has it");
  }

  const isMissing = (target: string): boolean =>
    leftOut.has(target) ||
    absent.includes(appTaughtBy(target) ?? "") ||
    (appTaughtBy(target) !== undefined && !pages.has(target) && !present.has(target));
  for (const [path, content] of [...pages].filter(([path]) => isHtml(path))) {
    pages.set(
      path,
      withoutDeadLinks(path, content, ({ target }) => runsAbsentApp(target) || isMissing(target)),
    );
  }
  return { pages, leftOut };
}
