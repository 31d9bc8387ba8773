import { existsSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readStart, replaceFile, unlessRefused } from "../../base/files.ts";
import { isInstalled, labRoot, projectRoot, type App } from "../../base/lab.ts";
import { isBuilt } from "../../run/build/bundle.ts";
import { COMMONJS_MANIFEST } from "../../run/build/executable.ts";
import { INDEX, lessonsIn, listingApps } from "./index-page.ts";
import {
  generatedPages,
  staticFiles,
  staticLedger,
  writtenPages,
  type KeepBack,
  type Pages,
} from "./pages.ts";

export function siteFolder(): string {
  return join(projectRoot(), "public_html");
}

export function executablePath({ name }: Pick<App, "name">): string {
  return join(siteFolder(), "cgi-bin", `${name}.cgi`);
}

export function isBuiltFile(path: string): boolean {
  return unlessRefused(() => isBuilt(readStart(path))) ?? false;
}

/** A script of the student's own stays. */
export function removeExecutable(program: Pick<App, "name">): void {
  if (isBuiltFile(executablePath(program))) rmSync(executablePath(program));
}

const IGNORE_HEADING = "# cgi-lab lists here what it has built. Git keeps every script of your own.";

/** By name, since a script in another language may be called NAME.cgi too. A .gitignore of the user's own stays. */
export function hideBuiltFilesFromGit(): void {
  const folder = join(siteFolder(), "cgi-bin");
  const read = (name: string): string | undefined =>
    unlessRefused(() => readFileSync(join(folder, name), "utf8"));
  if (!existsSync(folder) || read(".gitignore")?.startsWith(IGNORE_HEADING) === false) return;
  const built = readdirSync(folder).filter((name) =>
    name === "package.json" ? read(name) === COMMONJS_MANIFEST : isBuiltFile(join(folder, name)),
  );
  const patterns = [".gitignore", ...built].map((name) => `/${name.replace(/[*?[\\]/g, "\\$&")}\n`);
  replaceFile(join(folder, ".gitignore"), `${IGNORE_HEADING}\n${patterns.join("")}`);
}

/** As the index has them. Those that it lacks come last. */
export function inLessonOrder<Lesson extends App>(apps: readonly Lesson[]): Lesson[] {
  const index = [siteFolder(), join(labRoot, "public_html")]
    .map((site) => join(site, INDEX))
    .find((path) => existsSync(path));
  const names = index ? lessonsIn(readFileSync(index)).map(({ name }) => name) : [];
  const place = ({ name }: App): number => (names.includes(name) ? names.indexOf(name) : names.length);
  return apps.toSorted((a, b) => place(a) - place(b));
}

/** The pages that people wrote. Beside an installed cgi-lab, the user's copy counts, once there is one. */
export function sourcePages(keepBack?: KeepBack): Pages {
  return new Map([
    ...(isInstalled ? writtenPages(join(labRoot, "public_html")) : []),
    ...writtenPages(siteFolder(), keepBack),
  ]);
}

export function buildPages(apps: readonly App[]): void {
  for (const [file, content] of generatedPages(apps)) replaceFile(join(siteFolder(), file), content);
  copyStaticFiles(apps);
  if (!isInstalled) return;
  // The user gets a copy of the written pages to change, once.
  for (const [file, content] of writtenPages(join(labRoot, "public_html"))) {
    if (!existsSync(join(siteFolder(), file))) replaceFile(join(siteFolder(), file), content);
  }
}

/** Brings the site's copies of these apps' static files up to date. */
export function copyStaticFiles(apps: readonly App[]): void {
  const [files, ledger] = [staticFiles(apps), staticLedger(siteFolder())];
  for (const file of ledger.untouched()) {
    if (!files.has(file) && apps.some(({ name }) => file.startsWith(`static/${name}/`))) ledger.remove(file);
  }
  for (const [file, content] of files) {
    if (ledger.compare(file, content) !== "own") ledger.install(file, content);
    else console.warn(`Kept public_html/${file}, which you changed. Remove it to get the app's own again.`);
  }
}

/** For a site that another server will serve. `serve` and `deploy` add the rows without changing the file. */
export function addAppsToIndex(apps: readonly App[]): void {
  const path = join(siteFolder(), INDEX);
  if (!existsSync(path)) return;
  const index = readFileSync(path);
  const listing = listingApps(index, apps);
  if (!listing.equals(index)) replaceFile(realpathSync(path), listing);
}
