import { html, type Html } from "cgi-helper";
import type { Marked } from "../marks/graded.ts";
import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import { plural, printable } from "@cgi-lab/cli/internal/base/text.ts";
import { NOT_MARKED } from "../marks/words.ts";
import { checkName } from "./findings.ts";

/** Up to this many points, each has a bar of its own. */
const MOST_BARS = 24;

export const CHARTS_CSS = `
.histogram { display: flex; gap: .3em; margin: 0; padding: 0; list-style: none; font-size: .85em; text-align: center; }
.histogram li { flex: 1; min-width: 0; }
.histogram svg { display: block; width: 100%; height: 11em; border-bottom: 1px solid var(--soft); }
.histogram text { fill: currentColor; text-anchor: middle; }
.histogram .bar { fill: var(--accent); }
.histogram .apart { flex: 0 0 4em; margin-left: 1em; }
.histogram .apart .bar, .share .skipped { fill: var(--line); }
.share { display: block; width: 12vw; max-width: 12em; height: 1em; margin-top: .25em; outline: 1px solid var(--line); }
.share .failed { fill: var(--bad); }
.checks small.soft { display: block; }
`;

interface Bar {
  label: string;
  count: number;
}

export function histogram(students: readonly Marked[]): Html {
  const scores = students.flatMap(({ mark: { score, maxScore } }) =>
    score === null ? [] : { score: Math.min(score, maxScore), maxScore },
  );
  const apart = { label: NOT_MARKED, count: students.length - scores.length };
  const { bars, unit } = barsOf(scores);
  const tallest = Math.max(apart.count, ...bars.map(({ count }) => count));
  const item = (bar: Bar): Html => {
    const top = 100 - Math.round((85 * bar.count) / tallest);
    return html`<li class="${bar === apart ? "apart" : "marks"}"><svg role="img" aria-label="${bar.label}: ${plural(bar.count, "student")}">
<text x="50%" y="${top - 3}%">${bar.count > 0 && bar.count}</text><rect class="bar" y="${top}%" width="100%" height="100%" rx="3"/></svg>${bar.label}</li>\n`;
  };
  return html`<h2>Students by ${unit}</h2>\n<ol class="histogram">${bars.map(item)}${apart.count > 0 && item(apart)}</ol>\n`;
}

function barsOf(scores: { score: number; maxScore: number }[]): { bars: Bar[]; unit: string } {
  const most = scores[0]?.maxScore ?? 0;
  const isWhole =
    most <= MOST_BARS &&
    scores.every(
      ({ score, maxScore }) => maxScore === most && Number.isInteger(score) && Number.isInteger(most),
    );
  const steps = scores.map(({ score, maxScore }) =>
    isWhole ? score : Math.floor((10 * score) / (maxScore || 1) + 1e-9),
  );
  const bars = Array.from({ length: (isWhole ? most : 10) + 1 }, (_, step) => ({
    label: isWhole ? String(step) : `${step * 10}${step < 10 ? "+" : ""}`,
    count: steps.filter((other) => other === step).length,
  }));
  return { bars, unit: isWhole ? "points" : "per cent of the points" };
}

/** What to teach again: the checks that most students failed come first, each with its commonest hint. */
export function failuresPerCheck(students: readonly Marked[]): Html {
  const ran = students.filter(({ problem }) => problem === undefined);
  const checks = (ran[0]?.results ?? []).map((check, index) => {
    const tried = ran.flatMap(({ results, leftOut }) =>
      leftOut?.includes(check.sentence) ? [] : (results[index] ?? []),
    );
    const hints = groupBy(
      tried.flatMap(({ failure }) => failure?.hint ?? []),
      (hint) => hint,
    );
    return {
      check,
      failed: tried.filter(({ status }) => status === "failed").length,
      skipped: tried.filter(({ status }) => status === "skipped").length,
      hint: [...hints.values()].sort((a, b) => b.length - a.length)[0]?.[0],
    };
  });
  const part = (kind: string, count: number): Html =>
    html`<rect class="${kind}" width="${Math.round((100 * count) / ran.length)}%" height="100%"/>`;
  const rows = checks
    .sort((a, b) => b.failed - a.failed || b.skipped - a.skipped)
    .map(
      ({ check, failed, skipped, hint }) =>
        html`<tr><td>${checkName(check)}${hint && html`<small class="soft">${printable(hint)}</small>`}</td>
<td>${failed}</td><td>${skipped}</td><td><svg class="share" aria-hidden="true">${part("skipped", failed + skipped)}${part("failed", failed)}</svg></td></tr>\n`,
    );
  return html`<h2>Failures per check</h2>
<table class="checks"><thead><tr><th scope="col">Check, and the commonest hint</th><th scope="col">Failed</th><th scope="col">Skipped</th><th scope="col">Of ${ran.length} run</th></tr></thead>
<tbody>${rows}</tbody></table>\n`;
}
