import { scriptPathOf, siteRootOf, type Variables } from "../request/variables.ts";
import { html, Html, type Content } from "./html.ts";
import { stylesheet } from "./stylesheet.ts";

export interface PageOptions {
  /** Also the page's heading. */
  title?: string;
  /** Rules to add after the built-in stylesheet, or the address of a stylesheet to link to. */
  css?: string | readonly string[];
  /** More for the `<head>`. */
  head?: Content;
  lang?: string;
}

export function pageTop(options: PageOptions, variables: Variables): Html {
  const { title = "Untitled page", css = "", head, lang = "en" } = options;
  const sheets = typeof css === "string" ? [css] : css;
  const rules = sheets
    .filter((sheet) => !isAddress(sheet))
    .join("")
    .replaceAll("</", "<\\/");
  const links = sheets.filter(isAddress).map((address) => linkTo(address.trim(), variables));
  return html`<!DOCTYPE html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Html([stylesheet + rules])}</style>${links}${head}
</head>
<body>
<nav aria-label="Site"><a href="${siteRootOf(scriptPathOf(variables))}index.html">&larr; Index</a></nav>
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

/** Rules have braces, unless they are all comments or such as `@import`. */
function isAddress(css: string): boolean {
  return css.trim() !== "" && !css.includes("{") && !/^\s*(@|\/\*)/.test(css);
}

function linkTo(address: string, variables: Variables): Html {
  // Under PATH_INFO a browser would look for a relative address below the script, not beside it.
  const isMisled = variables.PATH_INFO && !/^(\/|\w+:)/.test(address);
  const folder = isMisled ? scriptPathOf(variables).replace(/[^/]*$/, "") : "";
  return html`\n<link rel="stylesheet" href="${folder + address}">`;
}
