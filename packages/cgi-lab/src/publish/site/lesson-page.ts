import { existsSync, readFileSync } from "node:fs";
import { extname, join, posix, relative } from "node:path";
import { unescape } from "node:querystring";
import { html, type Html } from "cgi-helper";
import { isInside, unlessRefused } from "../../base/files.ts";
import { withSlashes } from "../../base/platform.ts";
import type { App } from "../../base/lab.ts";
import { programsOf } from "../../run/build/programs.ts";
import { sourcesOf } from "../../run/work/sources.ts";
import { codeBlock, renderMarkdown, type Locate } from "./markdown.ts";

export const PICTURE_TYPES = new Map([
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".webp", "image/webp"],
]);

/** An app's lesson and its source, in one file that can be deployed. */
export function lessonPage(app: App): string {
  return html`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${app.name}: lesson and source</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="../cgi-lab.css">
</head>
<body class="wide">
<nav aria-label="Site"><a href="../index.html">← Index</a> · <a href="../cgi-bin/${app.name}.cgi">Run ${app.name}</a> · <a href="#source">Source</a></nav>
<main>
<div class="prose">${renderMarkdown(lessonOf(app), onSite(app))}</div>
<div id="source">${sourceListings(app, "../cgi-bin/")}</div>
</main>
</body>
</html>
`.toString();
}

/** What follows the app's name in a first heading such as `# counter: why a file needs a lock`. */
export function lessonTitle(app: App): string | undefined {
  const title = /^# [^:\n]+: (.+)/.exec(lessonOf(app))?.[1];
  return title && title.charAt(0).toUpperCase() + title.slice(1);
}

export function lessonOf(app: App): string {
  const readme = join(app.folder, "README.md");
  return existsSync(readme) ? readFileSync(readme, "utf8").trimStart() : `# ${app.name}`;
}

/** The twin that does without the helper beside the main file, and under them the app's other files. */
export function sourceListings(app: App, cgiBin: string): Html {
  const programs = programsOf(app);
  const twin = programs.find(({ kind }) => kind === "by-hand")?.main;
  const sources = sourcesOf(...programs.map(({ main }) => main));
  const listing = (path: string): Html => {
    const name = programs.find(({ main }) => main === path)?.name;
    const run = name && html` <a href="${cgiBin}${encodeURIComponent(name)}.cgi">Run ${name}.cgi</a>`;
    return html`<div><h2><code>${withSlashes(relative(app.folder, path))}</code>${run}</h2>
${codeBlock(sources.get(path) ?? "", extname(path).slice(1))}</div>\n`;
  };
  const isOwnCode = (path: string): boolean => path.endsWith(".ts") && isInside(app.folder, path);
  const paths = new Set([twin ?? app.main, app.main, ...[...sources.keys()].filter(isOwnCode)]);
  const isText = (path: string): boolean => sources.get(path)?.includes("\0") === false;
  return html`<div class="listings">${[...paths].filter(isText).map(listing)}</div>`;
}

/** A site has the other lessons and its own pages, but no manual. Pictures go into the page itself. */
function onSite(app: App): Locate {
  return (url, kind) => {
    const [, path = "", rest = ""] = /^([^?#]*)(.*)/s.exec(url) ?? [];
    const type = PICTURE_TYPES.get(extname(path).toLowerCase());
    const picture =
      kind === "picture" && type && unlessRefused(() => readFileSync(join(app.folder, unescape(path))));
    if (picture) return `data:${type};base64,${picture.toString("base64")}`;

    const target = path.startsWith("/") ? `public_html${path}` : posix.join("apps", app.name, path);
    const [, other, file] = /^apps\/([^/]+)\/?(README\.md$|$|src\/)/.exec(target) ?? [];
    if (other) return `${other}.html${file === "src/" ? "#source" : rest}`;
    return /^public_html\/(?!_lab)/.test(target) ? target.replace("public_html", "..") + rest : undefined;
  };
}
