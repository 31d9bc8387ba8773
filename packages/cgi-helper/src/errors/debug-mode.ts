import type { DebugMode } from "../exchange/diagnostics.ts";
import { html, type Html } from "../values/html/html.ts";
import { messageOf } from "../log/describe.ts";
import { hintFor } from "./hints.ts";
import { failingPlace, mapPlaces, type Place } from "./source-places.ts";

/** What `debugMode` takes. */
export interface DebugOptions {
  /** Shows the whole stack too. */
  stack?: boolean;
  /** Rules of your own for the page, or the address of a stylesheet. */
  css?: string;
}

const LINES_AROUND = 4;
const CSS = `
.source > * { display: block; padding-left: 3em; text-indent: -3em; }
.source mark { background: #c3362b33; color: inherit; font-weight: 700; }
`;

/**
 * Makes a crash show its message and the source round the failing line, to whoever visits. It also logs a write that
 * lacks its `await`.
 *
 * @example
 * export default cgi(() => "Hello", { debug: debugMode({ stack: true }) });
 */
export function debugMode({ stack: showStack = false, css = "" }: DebugOptions = {}): DebugMode {
  return {
    css: [CSS, css],
    missingAwait:
      "The program answered before it had finished storing, so its page may show old data. Put await before each call that stores, as in: await visits.increment()",
    mapPlaces,
    explain(error) {
      const message = messageOf(error);
      const stack = error instanceof Error ? (error.stack ?? "") : "";
      const place = failingPlace(stack);
      const hint = hintFor(message);
      return html`<p class="problems typed"><strong>${message}</strong></p>
${hint && html`<p>Hint: ${hint}</p>`}
${place && excerpt(place)}
${showStack && html`<h2>Stack</h2><pre>${mapPlaces(stack)}</pre>`}`;
    },
  };
}

function excerpt({ file, line, lines }: Place): Html {
  const first = Math.max(1, line - LINES_AROUND);
  const shown = lines.slice(first - 1, line + LINES_AROUND).map((text, index) => {
    const numbered = `${`${String(first + index).padStart(3)}  ${text}`.trimEnd()}\n`;
    return first + index === line ? html`<mark>${numbered}</mark>` : html`<span>${numbered}</span>`;
  });
  return html`<p><code>${file}</code>, line ${line}:</p><pre class="source">${shown}</pre>`;
}
