import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stylesheet } from "cgi-helper";
import { listFiles, replaceFile } from "../files.ts";
import { isInstalled, labRoot, projectRoot, type App } from "../lab.ts";
import { lessonPage } from "./lesson-page.ts";

/** Contents by path, relative to `public_html`. */
export type Pages = Map<string, string | Buffer>;

export function siteFolder(): string {
  return join(projectRoot(), "public_html");
}

export function executablePath(app: App): string {
  return join(siteFolder(), "cgi-bin", `${app.name}.cgi`);
}

/** The pages that people write, as against those that a build makes. */
export function writtenPages(folder: string): Pages {
  const files = existsSync(folder) ? listFiles(folder) : [];
  const written = files.filter((file) => !/^(cgi-bin\/|source\/|cgi-lab\.css$)/.test(file));
  return new Map(written.map((file) => [file, readFileSync(join(folder, file))]));
}

export function generatedPages(apps: readonly App[]): Pages {
  const style = stylesheet + readFileSync(join(import.meta.dirname, "site.css"), "utf8");
  return new Map([
    ["cgi-lab.css", style],
    ...apps.map((app) => [`source/${app.name}.html`, lessonPage(app)] as const),
  ]);
}

export function buildPages(apps: readonly App[]): void {
  for (const [file, content] of generatedPages(apps)) replaceFile(join(siteFolder(), file), content);
  if (!isInstalled) return;
  // The user gets a copy of the written pages to change, once.
  for (const [file, content] of writtenPages(join(labRoot, "public_html"))) {
    if (!existsSync(join(siteFolder(), file))) replaceFile(join(siteFolder(), file), content);
  }
}
