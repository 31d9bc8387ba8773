import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessRefused } from "@cgi-lab/cli/internal/base/files.ts";
import { appFiles } from "@cgi-lab/cli/internal/cli/new/app-files.ts";
import { findAppsAndAssignments, type App } from "@cgi-lab/cli/internal/base/lab.ts";
import { lessonOf, type Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { assignmentFiles, handoutStarter } from "./assignment-files.ts";
import { manualFiles } from "./manual.ts";
import { linkedFiles, withoutDeadLinks, withoutQuotes } from "./markdown.ts";
import { projectFiles } from "./project-files.ts";
import { quoteFinder } from "./quotes.ts";
import { siteFiles } from "./site-files.ts";
import { packTools, type Tools } from "./tools.ts";

export interface Handout {
  /** All but the lockfile, which also depends on what a student has added. */
  files: Files;
  /** The paths of the files that are there to be changed. */
  starters: string[];
  tools: Tools;
  /** The pages from which a quote of a solution was taken out. */
  censored: string[];
}

/**
 * Every file of a handout. Each is there because it was asked for by name or by kind, so that nothing new in the
 * course can slip in. `earlier` are the files of earlier weeks.
 */
export async function planHandout(
  apps: readonly App[],
  earlier: readonly string[],
  byHand?: boolean,
): Promise<Handout> {
  const all = findAppsAndAssignments();
  const listed = assignmentsAmong(earlier).flatMap((name) => all.filter((app) => app.name === name));
  const handedOut = [...listed, ...apps.filter((app) => !listed.some(({ name }) => name === app.name))];
  const starters: Files = new Map();
  const assignments: Files = new Map();
  for (const app of apps) {
    for (const [path, content] of await handoutStarter(app, byHand)) starters.set(path, content);
    for (const [path, content] of await assignmentFiles(app)) assignments.set(path, content);
  }

  // Next week's solution is as secret as this week's.
  const isQuote = quoteFinder(
    all.filter((app) => handedOut.some(({ name }) => name === app.name) || !isForPractice(app)),
  );
  const censored: string[] = [];
  const censor = (path: string, page: string): string => {
    const clean = withoutQuotes(page, isQuote);
    if (clean !== page) censored.push(path);
    return clean;
  };
  const manual = editPages(manualFiles(), censor);
  // These pages keep their links: the workbench serves them, and knows which lessons are there by then.
  const tools = packTools(manual);

  // The whole manual is among the tools. What a lesson links to must also open in an editor, or on GitHub.
  const linked = handedOut.flatMap((app) => linkedFiles(`apps/${app.name}/README.md`, lessonOf(app)));
  const pages = [...manual].filter(([path]) => !path.startsWith("docs/reference/") || linked.includes(path));
  const course: Files = new Map([
    ...editPages(assignments, censor),
    ...projectFiles(tools),
    ...siteFiles(handedOut),
    ...pages,
  ]);
  const staying = earlier.filter((path) =>
    listed.some((app) => !apps.some(({ name }) => name === app.name) && path.startsWith(`apps/${app.name}/`)),
  );
  const present: Files = new Map([...staying.map((path) => [path, ""] as const), ...starters, ...course]);
  const files = new Map([
    ...starters,
    ...editPages(course, (path, page) => withoutDeadLinks(path, page, present)),
  ]);
  return { files, starters: [...starters.keys()], tools, censored };
}

export function assignmentsAmong(paths: readonly string[]): string[] {
  return paths.flatMap((path) => /^apps\/([^/]+)\/checks\.ts$/.exec(path)?.[1] ?? []);
}

function editPages(files: Files, edit: (path: string, page: string) => string): Files {
  return new Map(
    Array.from(files, ([path, content]) => [
      path,
      path.endsWith(".md") ? edit(path, content.toString()) : content,
    ]),
  );
}

/** Lessons have their readers paste examples into a new app. While its checks are those of `new`, it sets no task. */
function isForPractice({ name, folder }: App): boolean {
  const checks = unlessRefused(() => readFileSync(join(folder, "checks.ts"), "utf8"));
  return [true, false].some((byHand) => appFiles(name, byHand)["checks.ts"] === checks);
}
