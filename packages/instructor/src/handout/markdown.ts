import { posix } from "node:path";

const FENCED_BLOCK = /(^[ \t>]*(?:```|~~~)[^]*?^[ \t>]*(?:```|~~~)+[ \t]*$)/m;
const LINK = /!?\[([^\]]*)\]\(([^)\s]+)[^)]*\)/g;

const IN_PLACE_OF_A_QUOTE = "_(Code from a solution is left out here.)_";

/** A page without the blocks and paragraphs that quote a solution. */
export function withoutQuotes(page: string, isQuote: (passage: string) => boolean): string {
  const censor = (passage: string): string => (isQuote(passage) ? IN_PLACE_OF_A_QUOTE : passage);
  return editParts(
    page,
    (prose) =>
      prose
        .split(/(^\n|\n\s*\n|\n$)/)
        .map(censor)
        .join(""),
    censor,
  );
}

/** The files that a page links to, from the root of the project. */
export function linkedFiles(path: string, page: string): string[] {
  return Array.from(page.matchAll(LINK)).flatMap(([, , url = ""]) => fileAt(url, path) ?? []);
}

/** A page in which only the words are left of a link to a file that is not there. */
export function withoutLinksOutOf(files: ReadonlySet<string>, path: string, page: string): string {
  return editParts(page, (prose) =>
    prose.replace(LINK, (link, words: string, url: string) =>
      files.has(fileAt(url, path) ?? path) ? link : words,
    ),
  );
}

function editParts(
  page: string,
  editProse: (text: string) => string,
  editCode = (text: string): string => text,
): string {
  const parts = page.split(FENCED_BLOCK);
  return parts.map((part, index) => (index % 2 === 0 ? editProse(part) : editCode(part))).join("");
}

function fileAt(url: string, page: string): string | undefined {
  if (/^(#|\/|\w+:)/.test(url)) return undefined;
  return posix.join(posix.dirname(page), url.replace(/#.*/, "").replaceAll("%20", " "));
}
