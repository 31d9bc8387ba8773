import type { Instance } from "../site.ts";
import { isHousekeeping } from "../../run/work/find-program.ts";
import { refreshTarget, withQuery, type Browser } from "./browser.ts";
import { formsIn, pairsOf, textFieldsOf, urlEncoded } from "./form.ts";
import type { Page } from "./page.ts";

const MAX_PAGES = 10;

/**
 * Yields the program's own page, then those that a visitor could go on to: by its links and by those of the page
 * that the browser showed before. A real server may hold anything, so there it keeps to the program's folder.
 */
export async function* lookAround(browser: Browser, site: Instance): AsyncGenerator<Page> {
  const before = browser.page;
  const home = await browser.go({ url: site.address, despiteFaults: true });
  yield home;

  const folder = new URL(".", site.address).href;
  const links = [home, before]
    .flatMap((page) => (page ? linksOf(page) : []))
    .flatMap((link) => site.locate(link) ?? []);
  const places = [...links, ...site.otherPages]
    .filter(({ href }) => site.account ?? href.startsWith(folder))
    .filter(({ pathname, search }) => !isHousekeeping(pathname.replace(/.*\//, "") + search))
    .map(({ href }) => href.replace(/#.*/, ""));
  const others = [...new Set(places)].filter((href) => href !== site.address.href);
  for (const href of others.slice(0, MAX_PAGES))
    yield await browser.go({ url: new URL(href), despiteFaults: true });
}

function linksOf(page: Page): URL[] {
  const written = page.elements.flatMap(({ name, attributes, text }) => {
    if (name === "a") return isHousekeeping(text) ? [] : (attributes.href ?? []);
    if (name === "frame" || name === "iframe") return attributes.src ?? [];
    return /^refresh$/i.test(attributes["http-equiv"] ?? "") ? refreshTarget(attributes.content ?? "") : [];
  });
  // A form that is only a button is a link too.
  const buttons = formsIn(page.elements, page.address)
    .filter((form) => form.method === "GET" && textFieldsOf(form).length === 0)
    .map((form) => withQuery(form.action ?? page.address, urlEncoded(pairsOf(form, {}, () => ""))));
  const links = [...written, refreshTarget(page.header("Refresh"))].filter(
    (link) => link && URL.canParse(link, page.address.href),
  );
  return [...links.map((link) => new URL(link, page.address)), ...buttons];
}
