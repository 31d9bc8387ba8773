import { inLessonOrder, sourcePages } from "@cgi-lab/cli/internal/publish/site/build.ts";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { INDEX, listingApps } from "@cgi-lab/cli/internal/publish/site/index-page.ts";
import { appRunBy, formTargets, withoutDeadLinks } from "@cgi-lab/cli/internal/publish/site/links.ts";
import { isHtml, PageSource, type Link } from "@cgi-lab/cli/internal/publish/site/page-source.ts";
import { SITE_STYLESHEET } from "@cgi-lab/cli/internal/publish/site/pages.ts";
import type { Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";

/** The pages that call an app from a script, where no form shows whose they are. */
const DEMONSTRATIONS = new Map([["race.html", "cgi-bin/counter.cgi"]]);

/** The students' public_html: the index, the pages with a form for one of these apps, and what those pages load. */
export function siteFiles(apps: readonly App[]): Files {
  const written = sourcePages();
  const isHandedOut = (target: string): boolean => apps.some(({ name }) => name === appRunBy(target));
  const pages = [...written].filter(
    ([path, content]) =>
      path === INDEX ||
      (isHtml(path) && [DEMONSTRATIONS.get(path) ?? "", ...formTargets(path, content)].some(isHandedOut)),
  );
  const loaded = pages
    .flatMap(([path, content]) => new PageSource(path, content).links)
    .filter(({ element }) => element.name !== "a")
    .map(({ target }) => target);
  const assets = [...written].filter(([path]) => loaded.includes(path) && !isHtml(path));
  const present = [SITE_STYLESHEET, ...[...pages, ...assets].map(([path]) => path)];

  const edited = pages.map(([path, content]) => {
    const isDead = ({ target }: Link): boolean => !present.includes(target);
    // The index gets new rows, whose lesson pages deploy leaves out: they will show a student's own work.
    if (path === INDEX)
      return [path, listingApps(withoutDeadLinks(path, content, isDead), inLessonOrder(apps))] as const;
    return [
      path,
      withoutDeadLinks(path, content, (link) => isDead(link) && !isHandedOut(link.target)),
    ] as const;
  });
  return new Map([...edited, ...assets].map(([path, content]) => [`public_html/${path}`, content]));
}
