import { readFileSync } from "node:fs";
import { join } from "node:path";
import { html, page, type Content, type Html } from "cgi-helper";
import { printable, shorten } from "../text.ts";
import type { Trip } from "./trip.ts";

const css = readFileSync(join(import.meta.dirname, "browser", "inspector.css"), "utf8");
export const script = readFileSync(join(import.meta.dirname, "browser", "inspector.js"), "utf8");

export function inspectorPage(trips: readonly Trip[], chosen: Content): Html {
  return page(
    {
      title: "Inspector",
      css,
      head: html`<base href="/"><script type="module" src="/_lab/inspector.js"></script>`,
    },
    html`<div class="panes">
<section aria-label="Requests" class="requests"><h2>Requests</h2><div id="trips">${tripList(trips)}</div></section>
<div>${chosen}</div>
</div>`,
  );
}

export function tripList(trips: readonly Trip[]): Html {
  if (trips.length === 0)
    return html`<p class="soft">None yet. Use an app in another window, and its requests appear here.</p>`;
  const items = trips.map(({ id, request, status }) => {
    const target = printable(shorten(request.target.replace(/^\/cgi-bin\//, ""), 60));
    const badge = html`<strong class="${(status ?? 0) >= 400 ? "bad" : "good"}">${status ?? "→"}</strong>`;
    return html`<li><a href="/_lab/${id}">${badge} ${request.method} ${target}</a></li>\n`;
  });
  return html`<ol reversed>${items}</ol>`;
}
