import { html, type Html } from "cgi-helper";
import { chanceOfAtLeast, oddsOf, type Notation } from "dice-roller";
import { percent } from "dice-roller/draw";

export const chartCss = `
.chart svg { width: 100%; height: 11em; overflow: visible; }
.chart path { fill: var(--accent); opacity: .45; }
.chart rect { fill: var(--bad); }
.chart line { stroke: var(--bad); stroke-width: 2; stroke-dasharray: 3 3; }
.chart text { fill: var(--soft); }
.chart .rolled { fill: var(--bad); font-weight: 700; }
`;

/** One bar for each total, with the one that was rolled marked. Lengths are in percent of the picture. */
export function oddsChart(notation: Notation, total: number): Html {
  const odds = oddsOf(notation);
  if (!odds)
    return html`<p class="soft">The exact odds of this roll would take too long to work out, so there is no chart.</p>`;

  const { lowest, chances } = odds;
  const highest = lowest + chances.length - 1;
  const tallest = Math.max(...chances);
  const slot = 100 / chances.length;
  const width = chances.length > 80 ? slot : slot * 0.86;
  const left = (index: number): number => round(index * slot + (slot - width) / 2);
  const height = (chance: number): number => round((68 * chance) / tallest);

  const bars = chances
    .map((chance, index) => `M${left(index)} 84v-${height(chance)}h${round(width)}V84`)
    .join("");
  const index = total - lowest;
  const chance = chances[index] ?? 0;
  const middle = round((index + 0.5) * slot);
  return html`<h2>The odds</h2>
<figure class="card chart"><svg role="img" aria-label="The chance of each total from ${lowest} to ${highest}">
<svg viewBox="0 0 100 100" preserveAspectRatio="none"><path d="${bars}"/>
<rect x="${left(index)}" y="${round(84 - height(chance))}" width="${round(width)}" height="${height(chance)}"/></svg>
<line x1="${middle}%" x2="${middle}%" y1="11%" y2="84%"/>
<text class="rolled" x="${middle}%" y="8%" text-anchor="middle">${total}</text>
<text y="97%">${lowest}</text> <text x="100%" y="97%" text-anchor="end">${highest}</text></svg>
<figcaption>The chance of exactly ${total} is ${percent(chance)}, and of ${total} or more ${percent(chanceOfAtLeast(odds, total))}.</figcaption>
</figure>`;
}

function round(length: number): number {
  return Math.round(length * 1000) / 1000;
}
