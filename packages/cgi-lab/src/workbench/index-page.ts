import { html, type Html } from "cgi-helper";
import { hasChecks, type App } from "../base/lab.ts";
import { appsTableOf, INDEX, indexUnderServe } from "../publish/site/index-page.ts";
import { appTaughtBy } from "../publish/site/links.ts";
import { closest, PageSource } from "../publish/site/page-source.ts";
import { workOf } from "../run/work/app-work.ts";
import { progressOf } from "./progress.ts";

const TOOLS = `<p class="tools">Open a lesson to work on it. Look things up in the <a href="_lab/docs/">manual</a>, and follow a request in the <a href="_lab/">inspector</a>.</p>\n`;

/** The index, in whose table each lesson leads to its workbench and says how far it is. */
export function indexWithProgress(written: Buffer, apps: readonly App[]): Buffer {
  const page = new PageSource(INDEX, indexUnderServe(written, apps));
  const table = appsTableOf(page);
  if (!table) return page.edited();
  page.editStartTag(table, (tag) => TOOLS + tag);
  for (const row of page.elements.filter((each) => each.name === "tr" && closest(each, "table") === table)) {
    const link = page.links.find(
      ({ element, target }) => closest(element, "tr") === row && appTaughtBy(target),
    );
    const app = apps.find(({ name }) => name === appTaughtBy(link?.target ?? ""));
    if (link && app) {
      const name = encodeURIComponent(app.name);
      page.editStartTag(link.element, () => `<a href="_lab/apps/${name}/">`);
      page.append(
        row,
        html`<td class="progress">${howFar(app)}</td><td><a href="source/${name}.html#source">Source</a></td>`.toString(),
      );
    } else if (closest(row, "thead")) {
      page.append(row, '<th scope="col">How far</th><th scope="col">Read</th>');
    }
  }
  return page.edited();
}

function howFar(app: App): Html {
  if (!hasChecks(app)) return html`<small>No checks</small>`;
  if (workOf(app)?.isStarter ?? true) return html`<small>Not started</small>`;
  const progress = progressOf(app);
  if (!progress) return html`<small>Not checked yet</small>`;
  const { core, extra, isOld } = progress;
  const more = isOld ? "since changed" : extra.maxScore > 0 && `extra ${extra.score}/${extra.maxScore}`;
  return html`<progress max="${core.maxScore || 1}" value="${core.score}" aria-hidden="true"></progress> Core ${core.score}/${core.maxScore} <small>${more}</small>`;
}
