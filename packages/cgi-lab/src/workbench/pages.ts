import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { html, type Content, type Html } from "cgi-helper";
import { listFiles } from "../base/files.ts";
import { headingsIn } from "../base/headings.ts";
import { labRoot, type App } from "../base/lab.ts";
import { lessonOf, sourceListings } from "../publish/site/lesson-page.ts";
import { codeBlock, renderMarkdown } from "../publish/site/markdown.ts";
import { programsOf } from "../run/build/programs.ts";
import type { Bench } from "./bench.ts";
import { checksView, scoreView, verdictView } from "./check-views.ts";
import { onShelf, shelfFile } from "./shelf.ts";

const VIEWS = { lesson: "Lesson", program: "Program", checks: "All checks", source: "Source" };

/** The parts of the workbench that a save may change, by their names in the page. */
export function savedParts(app: App): Record<string, Html> {
  return {
    lesson: renderMarkdown(lessonOf(app), onShelf(`apps/${app.name}/README.md`)),
    source: sourceListings(app, "/cgi-bin/"),
  };
}

/** The same for those that each verdict changes. */
export function checkedParts(bench: Bench): Record<string, Html> {
  return { score: scoreView(bench), verdict: verdictView(bench), checks: checksView(bench) };
}

/** `lessons` are the names of all, in their order. */
export function workbenchPage(bench: Bench, lessons: readonly string[]): Html {
  const { app } = bench;
  const parts = { ...savedParts(app), ...checkedParts(bench) };
  const neighbour = (step: number, label: string): Content => {
    const name = lessons[lessons.indexOf(app.name) + step];
    return name && html`<a href="/_lab/apps/${encodeURIComponent(name)}/">${label}: ${name}</a>`;
  };
  const addressOf = (name: string): string => `/cgi-bin/${encodeURIComponent(name)}.cgi`;
  const programs = programsOf(app)
    .filter(({ kind }) => kind !== "race-demo")
    .map(({ name }) => html`<a href="${addressOf(name)}" target="program">${addressOf(name)}</a> `);
  const buttons = Object.entries(VIEWS).map(
    ([view, label]) => html`<button type="button" value="${view}">${label}</button>`,
  );
  return frame(
    `${app.name}: workbench`,
    html`<body class="workbench" data-view="lesson" data-revision="${app.revision}">
<header><h1>${app.name}</h1>${siteLinks(html`${neighbour(-1, "Before")}${neighbour(1, "Next")}`)}</header>
<main>
<section class="standing" aria-label="Score and next step">
<p class="score" role="status" data-part="score">${parts.score}</p>
<p class="offline" role="alert" hidden>The server has stopped. Start it again to go on.</p>
<div class="verdict" tabindex="0" data-part="verdict">${parts.verdict}</div>
</section>
<nav class="views" aria-label="Views">${buttons}</nav>
<section class="program" aria-label="Program">
<p>${programs}<a href="${addressOf(app.name)}" target="_blank">Open in a tab</a></p>
<iframe name="program" title="The running program" src="${addressOf(app.name)}"></iframe>
</section>
<section class="checks" tabindex="0" aria-label="All checks" data-part="checks">${parts.checks}</section>
<section class="source" tabindex="0" aria-label="Source" data-part="source">${parts.source}</section>
<section class="lesson prose" tabindex="0" aria-label="Lesson" data-part="lesson">${parts.lesson}</section>
</main>
<script type="module" src="/_lab/workbench.js"></script>
</body>`,
  );
}

/** A page of the manual, a file of code, or the contents of a folder of the manual. */
export function readingPage(path: string): Html | undefined {
  const page = path.endsWith("/") ? `${path}README.md` : path;
  const file = shelfFile(page);
  const text = file ? readFileSync(file, "utf8") : contentsOf(path);
  if (text === undefined) return undefined;
  const isProse = page.endsWith(".md");
  const content = isProse
    ? renderMarkdown(text, onShelf(page))
    : html`<h1><code>${path}</code></h1>${codeBlock(text, extname(path).slice(1))}`;
  return frame(
    (isProse ? headingsIn(text)[0]?.text : undefined) ?? path,
    html`<body class="reading">\n<header>${siteLinks()}</header>\n<main class="prose">${content}</main>\n</body>`,
  );
}

/** For a folder with no README.md. */
function contentsOf(path: string): string | undefined {
  const folder = join(labRoot, path);
  if (!/^docs\/(reference\/)?$/.test(path) || !existsSync(folder)) return undefined;
  const items = listFiles(folder)
    .filter((file) => file.endsWith(".md"))
    .map((file) => `- [${headingsIn(readFileSync(join(folder, file), "utf8"))[0]?.text ?? file}](<${file}>)`);
  return ["# The manual", ...items].join("\n");
}

function siteLinks(more?: Content): Html {
  return html`<nav aria-label="Site">${more}<a href="/index.html">Index</a><a href="/_lab/docs/">Manual</a><a href="/_lab/" target="inspector">Inspector</a></nav>`;
}

function frame(title: string, body: Html): Html {
  return html`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/cgi-lab.css">
<link rel="stylesheet" href="/_lab/workbench.css">
</head>
${body}
</html>
`;
}
