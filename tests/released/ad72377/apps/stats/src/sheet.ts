import { html, type Html } from "cgi-helper";
import { diceCss, drawDice, percent } from "dice-roller/draw";
import type { Ability, Character } from "./character.ts";

export const sheetCss = `${diceCss}
.sheet { border: .25em double var(--soft); }
.sheet header { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: baseline; justify-content: space-between; }
.sheet header > * { margin: 0 0 .6em; }
.abilities { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(11em, 46%), 1fr)); gap: .6em; }
.ability { padding: .6em .3em; border: 1px solid var(--line); border-radius: .5em; text-align: center; break-inside: avoid; }
.ability h3 { margin: 0; font-size: .8em; letter-spacing: .06em; text-transform: uppercase; }
.ability p { margin: .1em 0; }
.score { font: 700 2.6em/1.1 Charter, Georgia, serif; }
.modifier { padding: 0 .5em; border: 1px solid var(--soft); border-radius: 1em; vertical-align: .6em; }
.ability .dice { justify-content: center; gap: .1em; }
.ability .die { width: 1.6em; height: 1.6em; }
`;

export function characterSheet(name: string, { abilities, hitPoints }: Character): Html {
  return html`<article class="card sheet">
<header><h2 class="typed">${name || "A nameless adventurer"}</h2><p>Hit points <strong class="lead">${hitPoints}</strong></p></header>
<div class="abilities">${abilities.map(abilityBox)}</div>
</article>`;
}

function abilityBox({ name, score, modifier, dice, rarity }: Ability): Html {
  return html`<div class="ability"><h3>${name}</h3>
<p><span class="score">${score}</span> <span class="modifier">${modifier < 0 ? "−" : "+"}${Math.abs(modifier)}</span></p>
${dice.length > 0 && drawDice(dice)}
<p><small>${percent(rarity)} roll this or better</small></p></div>\n`;
}
