import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { stylesheet } from "cgi-helper";
import { isInside, listFiles, readStart } from "../../base/files.ts";
import { localDataFolder, type App } from "../../base/lab.ts";
import { Ledger } from "../../base/ledger.ts";
import { withSlashes } from "../../base/platform.ts";
import { lessonPage } from "./lesson-page.ts";
import { isData, isScript } from "./private.ts";

/** Contents by path, relative to `public_html`. */
export type Pages = Map<string, string | Buffer>;

/** Hears of each file that is private, and so is no page. */
export type KeepBack = (path: string, reason: string) => void;

export const SITE_STYLESHEET = "cgi-lab.css";

/** The pages that people write, as against those that a build makes. */
export function writtenPages(site: string, keepBack?: KeepBack): Pages {
  const copies = staticLedger(site).untouched();
  const isBuilt = (file: string): boolean =>
    /^(cgi-bin|source)(\/|$)/.test(file) || file === SITE_STYLESHEET || copies.includes(file);
  return publicFiles(site, keepBack, (file) => !isBuilt(file));
}

/** What the apps keep in their `static` folders. */
export function staticFiles(apps: readonly App[], keepBack?: KeepBack): Pages {
  return new Map(
    apps.flatMap(({ name, folder }) =>
      Array.from(
        publicFiles(join(folder, "static"), (file, reason) => keepBack?.(`static/${name}/${file}`, reason)),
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
function publicFiles(
  folder: string,
  keepBack?: KeepBack,
  isWanted: (file: string) => boolean = () => true,
): Pages {
  if (!existsSync(folder)) return new Map();
  const root = realpathSync(folder);
  const pages: Pages = new Map();
  for (const file of listFiles(folder).filter(isWanted)) {
    const path = join(folder, file);
    const real = existsSync(path) && realpathSync(path);
    if (real && statSync(real).isFile() && isInside(root, real)) {
      const reason = whyPrivate([file, withSlashes(relative(root, real))], real);
      if (reason) keepBack?.(file, reason);
      else pages.set(file, readFileSync(real));
    } else {
      console.warn(`Left out ${path}: a link is followed only to a file inside ${folder}.`);
    }
  }
  return pages;
}

/** A link has two names, and either makes it private. */
function whyPrivate(names: readonly string[], real: string): string | undefined {
  const dataFolder = localDataFolder();
  if (names.some(isData) || (existsSync(dataFolder) && isInside(realpathSync(dataFolder), real)))
    return "it may be data, which is never published";
  const start = readStart(real);
  return names.some((name) => isScript(name, start)) ? "a script's source is never published" : undefined;
}
