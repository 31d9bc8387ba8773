import { siteRootOf } from "../request/variables.ts";
import { html, unsafeHtml, type Content, type Html } from "./html.ts";
import { stylesheet } from "./stylesheet.ts";

export interface PageOptions {
  /** Also the page's heading. */
  title?: string;
  /** Added after the built-in stylesheet. */
  css?: string;
  /** More for the `<head>`. */
  head?: Content;
  lang?: string;
}

export function pageTop(options: PageOptions, scriptPath: string): Html {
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
<nav aria-label="Site"><a href="${siteRootOf(scriptPath)}index.html">&larr; Index</a></nav>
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
