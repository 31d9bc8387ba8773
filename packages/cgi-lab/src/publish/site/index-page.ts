import { html } from "cgi-helper";
import type { App } from "../../base/lab.ts";
import { readManifestOrNothing } from "../../base/manifest.ts";
import { lessonTitle } from "./lesson-page.ts";
import { appRunBy, appTaughtBy, withoutDeadLinks } from "./links.ts";
import { closest, PageSource, type Element } from "./page-source.ts";

export const INDEX = "index.html";

/** Marks a link to a lesson page that `deploy` is not to publish, since it shows the app's source. */
const UNPUBLISHED = "data-unpublished";

/** The index with a row in its table for each app that it does not link to yet. All else in it is its author's. */
export function listingApps(index: string | Buffer, apps: readonly App[]): Buffer {
  const page = new PageSource(INDEX, index);
  const listed = page.links.map(({ target }) => appRunBy(target));
  const table = page.elements.find(
    (each) => each.name === "tbody" && closest(each, "table") === appsTableOf(page),
  );
  const missing = apps.filter(({ name }) => !listed.includes(name));
  if (table) page.append(table, missing.map(rowFor).join(""));
  return page.edited();
}

export function appsTableOf({ elements }: PageSource): Element | undefined {
  return elements.find(({ name, attribs }) => name === "table" && attribs.class?.includes("apps"));
}

/** The apps that the index has a lesson for, whether they are there or not. */
export function lessonsIn(index: string | Buffer): { name: string; isPublished: boolean }[] {
  return new PageSource(INDEX, index).links.flatMap(({ element, target }) => {
    const name = appTaughtBy(target);
    return name === undefined ? [] : [{ name, isPublished: !(UNPUBLISHED in element.attribs) }];
  });
}

/** The index as `serve` sends it: true to the apps of this moment, and with a link to the inspector. */
export function indexUnderServe(index: Buffer, apps: readonly App[]): Buffer {
  const lessons = lessonsIn(index).map(({ name }) => name);
  const gone = lessons.filter((name) => !apps.some((app) => app.name === name));
  const current = withoutDeadLinks(INDEX, listingApps(index, apps), ({ target }) =>
    gone.includes(appRunBy(target) ?? appTaughtBy(target) ?? ""),
  );
  const mention = "<code>/_lab/</code>";
  return Buffer.from(current.toString("latin1").replace(mention, `<a href="_lab/">${mention}</a>`), "latin1");
}

function rowFor(app: App): string {
  const [does = ""] = readManifestOrNothing(app.folder).description?.split(": ") ?? [];
  const name = encodeURIComponent(app.name);
  return html`
    <tr>
      <th scope="row"><a href="cgi-bin/${name}.cgi">${app.name}</a></th>
      <td>${does}</td>
      <td><a href="source/${name}.html" data-unpublished>${lessonTitle(app) ?? app.name}</a></td>
    </tr>`.toString();
}
