import { scriptPathOf, siteRootOf, type Variables } from "../request/variables.ts";
import { escapeHtml, html, type Content } from "./html.ts";
import { endTag, Html } from "./markup.ts";
import { stylesheet } from "./stylesheet.ts";

/** What `page` and `startPage` take in place of a title. */
export interface PageOptions {
  /** The page's title, which is also its heading. */
  title?: string;
  /** CSS rules to add after the built-in ones, or the address of a stylesheet, or a list of either. */
  css?: string | readonly string[];
  /** More for the `<head>`. */
  head?: Content;
  /** The page's language: `en` by default. */
  lang?: string;
}

// Every page has this frame, so it is not a template: under CGI, each request would have to read it.
export function pageTop(options: PageOptions, variables: Variables): Html {
  const { title = "Untitled page", css = [], head, lang = "en" } = options;
  const heading = html`${title}`.toString();
  let rules = "";
  const links: Html[] = [];
  for (const sheet of typeof css === "string" ? [css] : css) {
    if (isAddress(sheet)) links.push(linkTo(sheet.trim(), variables));
    else rules += sheet.replaceAll("</", "<\\/");
  }
  return new Html([
    `<!DOCTYPE html>\n<html lang="${escapeHtml(lang)}">`,
    { name: "html" },
    `
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading}</title>
<link rel="icon" href="data:,">
<style>${stylesheet}${rules}</style>${html`${links}${head}`.toString()}
</head>
<body>\n`,
    { name: "body" },
    `<nav aria-label="Site"><a href="${escapeHtml(siteRootOf(scriptPathOf(variables)))}index.html">&larr; Index</a></nav>
<main>\n`,
    { name: "main" },
    `<h1>${heading}</h1>\n`,
  ]);
}

/**
 * The end of a page that `startPage` began.
 *
 * @example
 * print(startPage("Hello"), "Hello, world!", endPage());
 */
export function endPage(): Html {
  return new Html(["\n", ...endTag("main"), "\n", ...endTag("body"), "\n", ...endTag("html"), "\n"]);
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
