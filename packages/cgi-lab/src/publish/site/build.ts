import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../../base/files.ts";
import { isInstalled, labRoot, projectRoot, type App } from "../../base/lab.ts";
import { INDEX, listingApps } from "./index-page.ts";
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
