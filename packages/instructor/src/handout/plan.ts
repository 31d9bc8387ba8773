import { findApps, findAppsAndAssignments, type App } from "@cgi-lab/cli/internal/base/lab.ts";
import { assignmentFiles } from "./assignment-files.ts";
import { withoutLinksOutOf, withoutQuotes } from "./markdown.ts";
import { projectFiles, type Files } from "./project-files.ts";
import { quoteFinder } from "./quotes.ts";
import { siteFiles } from "./site-files.ts";

export interface Handout {
  files: Files;
  /** The pages from which a quote of a solution was taken out. */
  censored: string[];
}

/**
 * Every file of a handout. Each is there because it was asked for by name or by kind, so that nothing new in the
 * course can slip in. `earlier` are the files of earlier weeks.
 */
export async function planHandout(apps: readonly App[], earlier: readonly string[]): Promise<Handout> {
  const all = findAppsAndAssignments();
  const listed = assignmentsAmong(earlier).flatMap((name) => all.filter((app) => app.name === name));
  const added = apps.filter((app) => !listed.some(({ name }) => name === app.name));
  const files: Files = new Map([...projectFiles(), ...siteFiles([...listed, ...added])]);
  for (const app of apps) for (const [path, content] of await assignmentFiles(app)) files.set(path, content);

  // Next week's solution is as secret as this week's.
  const isQuote = quoteFinder(findApps());
  const present = new Set([...earlier, ...files.keys()]);
  const censored: string[] = [];
  for (const [path, content] of [...files].filter(([path]) => path.endsWith(".md"))) {
    const page = String(content).replaceAll("\r\n", "\n");
    const clean = withoutQuotes(page, isQuote);
    if (clean !== page) censored.push(path);
    files.set(path, withoutLinksOutOf(present, path, clean));
  }
  return { files, censored };
}

export function assignmentsAmong(paths: readonly string[]): string[] {
  return paths.flatMap((path) => /^apps\/([^/]+)\/checks\.ts$/.exec(path)?.[1] ?? []);
}
