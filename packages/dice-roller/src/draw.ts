import { html, type Html } from "cgi-helper";
import type { Die } from "./roll.ts";

export const diceCss = `
.dice { display: flex; flex-wrap: wrap; gap: .3em; margin: .5em 0; }
.die { width: 3.6em; height: 3.6em; fill: var(--card); font: 700 1em system-ui, sans-serif; }
.die path { fill: var(--accent); stroke: var(--accent); stroke-width: 12; stroke-linejoin: round; }
.die text { font-size: 30px; text-anchor: middle; }
.die.minus { --accent: var(--bad); }
.die.dropped { fill: var(--soft); }
.die.dropped path { fill: none; stroke: var(--soft); stroke-width: 2.5; stroke-dasharray: 6 5; }
.die line { stroke: var(--bad); stroke-width: 4; stroke-linecap: round; }
`;

const SQUARE = "M14 14H86V86H14Z";
const HEXAGON = "M50 8 87 29V71L50 92 13 71V29Z";
const OUTLINES: Record<number, string> = {
  4: "M50 10 92 80H8Z",
  6: SQUARE,
  8: "M50 8 92 50 50 92 8 50Z",
  10: "M50 8 90 58 50 92 10 58Z",
  12: "M50 9 92 40 76 89H24L8 40Z",
};

/** Where the pips of each face lie, on a grid numbered from 0 to 8. */
const PIPS = [[4], [2, 6], [2, 4, 6], [0, 2, 6, 8], [0, 2, 4, 6, 8], [0, 2, 3, 5, 6, 8]];

export function drawDice(dice: readonly Die[]): Html {
  return html`<p class="dice">${dice.map(drawDie)}</p>`;
}

function drawDie({ sides, value, kept, sign }: Die): Html {
  const state = !kept ? "dropped" : sign < 0 ? "minus" : "kept";
  const face =
    sides === 6
      ? PIPS[value - 1]?.map(
          (at) => html`<circle cx="${29 + (at % 3) * 21}" cy="${29 + Math.floor(at / 3) * 21}" r="7.5"/>`,
        )
      : html`<text x="50" y="${sides === 4 ? 68 : 61}">${sign < 0 && "−"}${value}</text>`;
  return html`<svg class="die ${state}" viewBox="0 0 100 100" role="img" aria-label="d${sides}: ${value}, ${state}">
<path d="${OUTLINES[sides] ?? HEXAGON}"/>${face}${!kept && html`<line x1="12" y1="12" x2="88" y2="88"/>`}</svg>`;
}

/** A chance as people say it: `12.5%`, or `under 0.1%`. */
export function percent(chance: number): string {
  if (chance < 0.001) return "under 0.1%";
  return chance > 0.999 && chance < 1 - 1e-12 ? "over 99.9%" : `${Number((chance * 100).toFixed(1))}%`;
}
