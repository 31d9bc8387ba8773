import { cgi, form, hiddenField, html, json, noCache, page, submit, textField, type Html } from "cgi-helper";
import { formatNotation, newSeed, rollDice, seededRandom } from "dice-roller";
import { diceCss, drawDice } from "dice-roller/draw";
import { chartCss, oddsChart } from "./odds-chart.ts";
import { readRoll } from "./read-roll.ts";

export default cgi((request, headers) => {
  const notation = request.submitted && readRoll(request.fields);
  if (!notation) return page("Dice", rollForm());

  const seed = request.fields.get("seed")?.trim() || newSeed();
  const { dice, total } = rollDice(notation, seededRandom(seed));

  noCache(headers);
  if (request.wantsJson)
    return json({ dice: dice.map(({ sides, value, kept }) => ({ sides, value, kept })), total });

  const roll = formatNotation(notation);
  return page(
    { title: "Dice", css: diceCss + chartCss },
    html`<p class="lead">${roll} gives a total of <strong>${total}</strong></p>`,
    drawDice(dice),
    form(hiddenField("roll", { value: roll }), submit("Roll again")),
    oddsChart(notation, total),
    html`<h2>Another roll</h2>`,
    rollForm(),
  );
});

function rollForm(): Html {
  return form(
    textField("roll", { label: "Roll", hint: "Such as d20, 3d6+2, d% or 4d6kh3 (keep the highest three)" }),
    textField("count", { label: "Or: number of dice", hint: "Used when the roll is left empty", size: 5 }),
    textField("sides", { label: "Sides on each", size: 5 }),
    textField("seed", { label: "Seed", hint: "Optional. The same seed gives the same roll" }),
    submit("Roll"),
  );
}
