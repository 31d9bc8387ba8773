import { posix } from "node:path";
import { unescape } from "node:querystring";
import { marked, type Token, type Tokens } from "marked";
import { headingsIn } from "@cgi-lab/cli/internal/base/headings.ts";
import type { Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { asPattern } from "@cgi-lab/cli/internal/run/work/parts.ts";

const IN_PLACE_OF_A_QUOTE = "_(Code from a solution is left out here.)_";

/** A page without the blocks that quote a solution. */
export function withoutQuotes(page: string, isQuote: (passage: string) => boolean): string {
  const quotes = marked.lexer(page).filter(({ raw }) => isQuote(raw));
  return quotes.reduce((left, { raw }) => left.replace(raw.replace(/\n+$/, ""), IN_PLACE_OF_A_QUOTE), page);
}

/** The files that a page links to or shows. `path` is the page's own. */
export function linkedFiles(path: string, page: string): string[] {
  const shown = Array.from(page.matchAll(/<img [^>]*src="([^"]+)"/g), ([, url = ""]) => url);
  return [...linksIn(page).map(({ href }) => href), ...shown].flatMap((url) => fileAt(url, path) ?? []);
}

/** A page in which only the words are left of a link to a file or a heading that is not among `files`. */
export function withoutDeadLinks(path: string, page: string, files: Files): string {
  const isDead = (url: string): boolean => {
    const [file, anchor] = [fileAt(url, path), url.split("#")[1]];
    if (file === undefined) return false;
    if (!files.has(file)) return ![...files.keys()].some((each) => each.startsWith(posix.join(file, "/")));
    const text = files.get(file)?.toString();
    return Boolean(anchor && text && file.endsWith(".md") && !hasAnchor(text, unescape(anchor)));
  };
  return linksIn(page)
    .filter(({ href }) => isDead(href))
    .reduce((left, link) => {
      // In a list or a quotation, the lexer has taken off what each line starts with.
      const written = new RegExp(
        `(?<![\`\\]])${link.raw.trim().split(/\s+/).map(asPattern).join("[\\s>]+")}(?![(:])`,
        "g",
      );
      return left.replace(written, () => ("text" in link ? link.text : ""));
    }, page);
}

function tokensIn(page: string): Token[] {
  const tokens: Token[] = [];
  void marked.walkTokens(marked.lexer(page), (token) => void tokens.push(token));
  return tokens;
}

function linksIn(page: string): (Tokens.Link | Tokens.Image | Tokens.Def)[] {
  return tokensIn(page).filter((token): token is Tokens.Link => "href" in token);
}

function hasAnchor(page: string, anchor: string): boolean {
  return headingsIn(page).some((heading) => heading.anchor === anchor) || page.includes(`="${anchor}"`);
}

function fileAt(url: string, page: string): string | undefined {
  if (/^(\/|\w+:)/.test(url)) return undefined;
  const path = unescape(url.replace(/[?#].*/, ""));
  return path === "" ? page : posix.join(posix.dirname(page), path);
}
