import { html, type Html } from "cgi-helper";
import { scoreOf } from "../check/score.ts";
import type { Graded } from "../grade/graded.ts";
import { groupBy } from "../lists.ts";
import { plural, printable } from "../text.ts";
import { NOT_MARKED } from "./class-table.ts";
import { checkName } from "./findings.ts";

/** Up to this many points, each has a bar of its own. */
const MOST_BARS = 24;

export const CHARTS_CSS = `
.histogram { display: flex; gap: .3em; margin: 0; padding: 0; list-style: none; font-size: .85em; text-align: center; }
.histogram li { flex: 1; min-width: 0; }
.histogram .column { display: flex; flex-direction: column; justify-content: end; height: 11em; border-bottom: 1px solid var(--soft); }
.histogram .bar { background: var(--accent); border-radius: .25em .25em 0 0; }
.histogram .apart { flex: 0 0 4em; margin-left: 1em; }
.histogram .apart .bar, .share .skipped { background: var(--line); }
.share { display: flex; width: 12vw; max-width: 12em; height: 1em; margin-top: .25em; outline: 1px solid var(--line); }
.share .failed { background: var(--bad); }
.checks small.soft { display: block; }
`;

interface Bar {
  label: string;
  count: number;
}

export function histogram(students: readonly Graded[]): Html {
  const scores = students
    .filter(({ notMarked }) => notMarked === undefined)
    .map(({ results }) => scoreOf(results));
  const apart = { label: NOT_MARKED, count: students.length - scores.length };
  const { bars, unit } = barsOf(scores);
  const tallest = Math.max(apart.count, ...bars.map(({ count }) => count));
  const item = (bar: Bar): Html =>
    html`<li class="${bar === apart ? "apart" : "marks"}" aria-label="${bar.label}: ${plural(bar.count, "student")}">
<div class="column">${bar.count > 0 && bar.count}<div class="bar" style="height: ${Math.round((85 * bar.count) / tallest)}%"></div></div>${bar.label}</li>\n`;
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
export function failuresPerCheck(students: readonly Graded[]): Html {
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
    html`<span class="${kind}" style="width: ${Math.round((100 * count) / ran.length)}%"></span>`;
  const rows = checks
    .sort((a, b) => b.failed - a.failed || b.skipped - a.skipped)
    .map(
      ({ check, failed, skipped, hint }) =>
        html`<tr><td>${checkName(check)}${hint && html`<small class="soft">${printable(hint)}</small>`}</td>
<td>${failed}</td><td>${skipped}</td><td><div class="share">${part("failed", failed)}${part("skipped", skipped)}</div></td></tr>\n`,
    );
  return html`<h2>Failures per check</h2>
<table class="checks"><thead><tr><th scope="col">Check, and the commonest hint</th><th scope="col">Failed</th><th scope="col">Skipped</th><th scope="col">Of ${ran.length} run</th></tr></thead>
<tbody>${rows}</tbody></table>\n`;
}
