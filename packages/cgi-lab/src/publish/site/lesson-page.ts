import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { html, unsafeHtml, type Html } from "cgi-helper";
import highlighter from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { marked } from "marked";
import { listFiles } from "../../base/files.ts";
import { withSlashes } from "../../base/platform.ts";
import type { App } from "../../base/lab.ts";

highlighter.registerLanguage("typescript", typescript);
// The `html` templates are not highlighted as markup, which would hide where the program's values go in.
highlighter.registerLanguage("xml", () => ({ contains: [] }));

/** An app's lesson beside its source. */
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
<main class="lesson">
<div>${unsafeHtml(marked.parse(lessonOf(app), { async: false }))}</div>
<div id="source">${sourceFiles(app).map((file) => listing(app, file))}</div>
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

function lessonOf(app: App): string {
  const readme = join(app.folder, "README.md");
  return existsSync(readme) ? readFileSync(readme, "utf8").trimStart() : `# ${app.name}`;
}

/** The main file first. */
function sourceFiles({ main }: App): string[] {
  const paths = listFiles(dirname(main)).map((file) => join(dirname(main), file));
  return [
    main,
    ...paths.filter((path) => /(?<!\.test)\.ts$/.test(path) && path !== main && existsSync(path)),
  ];
}

function listing(app: App, path: string): Html {
  const source = readFileSync(path, "utf8");
  const highlighted = highlighter.highlight(source, { language: "typescript" }).value;
  return html`<h2><code>${withSlashes(relative(app.folder, path))}</code></h2>\n<pre><code>${unsafeHtml(highlighted)}</code></pre>\n`;
}
