import { DomUtils } from "htmlparser2";
import { closest, PageSource, type Element, type Link } from "./page-source.ts";

/** The app whose executable a path of the site names, with or without PATH_INFO. */
export function appRunBy(target: string): string | undefined {
  return /^cgi-bin\/([^/]+)\.f?cgi(\/|$)/.exec(target)?.[1];
}

export function appTaughtBy(target: string): string | undefined {
  return /^source\/([^/]+)\.html$/.exec(target)?.[1];
}

/** Where a page's forms are sent. */
export function formTargets(path: string, content: string | Buffer): string[] {
  const { links } = new PageSource(path, content);
  return links.filter(({ attribute }) => attribute === "action").map(({ target }) => target);
}

/**
 * A page without its links that lead nowhere. A row or list item that has no other link goes with them, and so does
 * a list that is left empty. Elsewhere a link's words stay.
 */
export function withoutDeadLinks(
  path: string,
  content: string | Buffer,
  isDead: (link: Link) => boolean,
): Buffer {
  const page = new PageSource(path, content);
  const itemOf = ({ element }: Link): Element | undefined => closest(element, "tr", "li");
  const itemsInUse = new Set(page.links.filter((link) => !isDead(link)).map(itemOf));
  const removed = new Set<Element>();
  for (const link of page.links.filter(isDead)) {
    const item = itemOf(link);
    if (link.element.name !== "a") removed.add(link.element);
    else if (item && !itemsInUse.has(item)) removed.add(item);
    else page.unwrap(link.element);
  }

  for (const list of page.elements.filter(({ name }) => name === "ul" || name === "ol")) {
    const items = list.children.filter(DomUtils.isTag);
    if (items.length === 0 || !items.every((item) => removed.has(item))) continue;
    removed.add(list);
    const [before, after] = [DomUtils.prevElementSibling(list), DomUtils.nextElementSibling(list)];
    if (before && isHeading(before) && (!after || isHeading(after))) removed.add(before);
  }
  for (const element of removed) page.remove(element);
  return page.edited();
}

/** A page whose links to these apps go to their FastCGI twins. */
export function linkedToFastCgi(path: string, content: string | Buffer, apps: readonly string[]): Buffer {
  const page = new PageSource(path, content);
  for (const { element, target } of page.links) {
    const name = appRunBy(target);
    if (name !== undefined && apps.includes(name))
      page.editStartTag(element, (tag) => tag.replace(`${name}.cgi`, `${name}.fcgi`));
  }
  return page.edited();
}

function isHeading({ name }: Element): boolean {
  return /^h[2-6]$/.test(name);
}
