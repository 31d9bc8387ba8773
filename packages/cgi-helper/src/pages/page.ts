import { scriptPathOf } from "../values/request/variables.ts";
import { currentScope } from "../exchange/scope.ts";
import { html, isOptions, unsafeHtml, type Content, type Html } from "../values/html/html.ts";
import { stylesheet } from "../values/html/stylesheet.ts";

export interface PageOptions {
  /** Also the page's heading. */
  title?: string;
  /** Added after the built-in stylesheet. */
  css?: string;
  /** More for the `<head>`. */
  head?: Content;
  lang?: string;
}

/**
 * A whole HTML page. Start with its title, or with options, or leave both out.
 *
 * @example
 * page("Hello", html`<p>Hello, ${name}!</p>`);
 */
export function page(first: PageOptions | Content = {}, ...content: Content[]): Html {
  if (typeof first !== "string" && !isOptions<PageOptions>(first)) return page({}, first, content);
  return html`${startPage(first)}${content}${endPage()}`;
}

/** The top of a page, for a program that prints as it goes. */
export function startPage(titleOrOptions: string | PageOptions = {}): Html {
  const options = typeof titleOrOptions === "string" ? { title: titleOrOptions } : titleOrOptions;
  const { title = "Untitled page", css = "", head, lang = "en" } = options;
  return html`<!DOCTYPE html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${unsafeHtml(stylesheet + css.replaceAll("</", "<\\/"))}</style>${head}
</head>
<body>
<nav aria-label="Site"><a href="${indexPath()}">&larr; Index</a></nav>
<main>
<h1>${title}</h1>
`;
}

export function endPage(): Html {
  return html`
</main>
</body>
</html>
`;
}

/** The site's index lies above `cgi-bin`, or else beside the script. */
function indexPath(): string {
  const script = scriptPathOf(currentScope()?.exchange.host.variables ?? {});
  return script.replace(/(cgi-bin\/.*|[^/]*)$/, "index.html");
}
