import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { stylesheet } from "cgi-helper";
import { isInside, isKeyedData, listFiles } from "../../base/files.ts";
import { allDataFiles, type App } from "../../base/lab.ts";
import { Ledger } from "../../base/ledger.ts";
import { lessonPage } from "./lesson-page.ts";

/** Contents by path, relative to `public_html`. */
export type Pages = Map<string, string | Buffer>;

export const SITE_STYLESHEET = "cgi-lab.css";

/** The pages that people write, as against those that a build makes. */
export function writtenPages(site: string): Pages {
  const copies = staticLedger(site).untouched();
  const isBuilt = (file: string): boolean =>
    /^(cgi-bin|source)(\/|$)/.test(file) || file === SITE_STYLESHEET || copies.includes(file);
  return publicFiles(site, (file) => !isBuilt(file));
}

/** What the apps keep in their `static` folders. */
export function staticFiles(apps: readonly App[]): Pages {
  return new Map(
    apps.flatMap(({ name, folder }) =>
      Array.from(
        publicFiles(join(folder, "static")),
        ([file, content]) => [`static/${name}/${file}`, content] as const,
      ),
    ),
  );
}

/** Knows which files of a site are copies of the apps' static files. */
export function staticLedger(site: string): Ledger {
  return new Ledger(site, ".cgi-lab-built");
}

/** The stylesheet, and these apps' lessons. */
export function generatedPages(apps: readonly App[]): Pages {
  const style = stylesheet + readFileSync(join(import.meta.dirname, "site.css"), "utf8");
  return new Map([
    [SITE_STYLESHEET, style],
    ...apps.map((app) => [`source/${app.name}.html`, lessonPage(app)] as const),
  ]);
}

/** The files below a folder that anyone may read: no script, no data, and nothing that a link brings in from outside. */
function publicFiles(folder: string, isWanted: (file: string) => boolean = () => true): Pages {
  if (!existsSync(folder)) return new Map();
  const dataFiles = [...allDataFiles().keys()].map((name) => name.toLowerCase());
  const isPrivate = (file: string): boolean =>
    /\.(f?cgi|pl|tcl|py|dat)$|(^|\/)cgi-data(\/|$)/i.test(file) ||
    isKeyedData(file) ||
    dataFiles.includes(basename(file).toLowerCase());

  const pages: Pages = new Map();
  for (const file of listFiles(folder).filter(isWanted)) {
    if (isPrivate(file)) continue;
    const path = join(folder, file);
    const real = existsSync(path) && realpathSync(path);
    if (real && statSync(real).isFile() && isInside(realpathSync(folder), real)) {
      if (!isPrivate(basename(real))) pages.set(file, readFileSync(real));
    } else {
      console.warn(`Left out ${path}: a link is followed only to a file inside ${folder}.`);
    }
  }
  return pages;
}
