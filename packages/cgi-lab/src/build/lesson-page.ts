import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { html, unsafeHtml, type Html } from "cgi-helper";
import highlighter from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { marked } from "marked";
import { listFiles } from "../files.ts";
import type { App } from "../lab.ts";

highlighter.registerLanguage("typescript", typescript);
// The `html` templates are not highlighted as markup, which would hide where the program's values go in.
highlighter.registerLanguage("xml", () => ({ contains: [] }));

/** An app's lesson beside its source. */
export function lessonPage(app: App): string {
  const readme = join(app.folder, "README.md");
  const lesson = existsSync(readme) ? readFileSync(readme, "utf8") : `# ${app.name}`;
  const others = listFiles(join(app.folder, "src")).filter(
    (file) => /(?<!\.test)\.ts$/.test(file) && file !== "main.ts",
  );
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
<div>${unsafeHtml(marked.parse(lesson, { async: false }))}</div>
<div id="source">${["main.ts", ...others].map((file) => listing(app, file))}</div>
</main>
</body>
</html>
`.toString();
}

function listing(app: App, file: string): Html {
  const source = readFileSync(join(app.folder, "src", file), "utf8");
  const highlighted = highlighter.highlight(source, { language: "typescript" }).value;
  return html`<h2><code>src/${file}</code></h2>\n<pre><code>${unsafeHtml(highlighted)}</code></pre>\n`;
}
