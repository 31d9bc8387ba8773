import { readFileSync } from "node:fs";
import { join } from "node:path";
import { html, stylesheet, unsafeHtml, type Content, type Html } from "cgi-helper";
import { printable, shorten } from "../../base/text.ts";
import { againPanel, type Edit } from "./again-panel.ts";
import { tripView } from "./trip-view.ts";
import type { History, Story, Trip } from "./trip.ts";

const read = (file: string): string => readFileSync(join(import.meta.dirname, "browser", file), "utf8");
const css = read("inspector.css");
export const scripts = new Map(
  ["follow.js", "step.js", "point.js", "copy.js"].map((file) => [file, read(file)]),
);

export function tripPage(history: History, trip: Trip, edit?: Edit): Html {
  const story = history.storyOf(trip);
  const links = story.map(
    (each) => html`<a href="/_lab/${each.id}" aria-current="${String(each === trip)}">${summary(each)}</a>`,
  );
  return frame(
    history,
    html`<nav id="story" aria-label="This request and its redirects">${links}</nav>${againPanel(trip, edit)}`,
    html`${tripView(trip, story)}
<p id="caption" aria-live="polite" hidden>Step with ← and →. Enter enlarges a step. Point at a header to see its variable.</p>`,
  );
}

export function emptyPage(history: History, reason: string): Html {
  return frame(history, html`<span id="story"></span>`, html`<p class="lead">${reason}</p>`);
}

function frame({ stories, newestId }: History, controls: Content, content: Content): Html {
  return html`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Inspector</title>
<link rel="icon" href="data:,">
<style>${unsafeHtml(stylesheet + css)}</style>
${[...scripts.keys()].map((file) => html`<script type="module" src="/_lab/${file}"></script>`)}
</head>
<body data-newest-id="${newestId}">
<header>
<h1>Inspector</h1>
<details class="panel" name="panel"><summary>Requests</summary><div id="stories">${storyList(stories)}</div></details>
${controls}
<label hidden><input type="checkbox" id="follow" checked> Follow</label>
<a href="/index.html">Index</a>
</header>
<main>${content}</main>
</body>
</html>
`;
}

export function storyList(stories: readonly Story[]): Html {
  if (stories.length === 0) return html`<p class="soft">None yet.</p>`;
  const items = stories.map(
    ([first, ...rest]) =>
      html`<li><a href="/_lab/${first.id}">${summary(first)}${rest.map((trip) => html` → ${summary(trip)}`)}</a></li>\n`,
  );
  return html`<ol reversed>${items}</ol>`;
}

function summary({ request, status, check }: Trip): Html {
  const target = printable(shorten(request.target.replace(/^\/cgi-bin\//, ""), 60));
  return html`<strong class="${(status ?? 0) >= 400 ? "bad" : "good"}">${status ?? "↪"}</strong> ${check && html`<em title="${check.sentence}">From a check:</em> `}${request.method} ${target}`;
}
