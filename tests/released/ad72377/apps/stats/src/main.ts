import { cgi, form, html, json, menu, noCache, page, submit, textField, type Html } from "cgi-helper";
import { oneOf, optional, text, validate } from "cgi-helper";
import { newSeed, seededRandom } from "dice-roller";
import { METHODS, rollCharacter } from "./character.ts";
import { characterSheet, sheetCss } from "./sheet.ts";

const TITLE = "Character sheet";

/** The name and the seed go into a link, and servers refuse long links. */
const RULES = { method: optional(oneOf(METHODS)), name: text({ max: 100 }), seed: text({ max: 100 }) };

export default cgi((request, headers) => {
  const wishes = validate(request.fields, RULES);
  if (!wishes) return page(TITLE, characterForm());

  const { name, method = METHODS[0] } = wishes;
  const seed = wishes.seed || newSeed();
  const character = rollCharacter(method, seededRandom(seed));

  noCache(headers);
  if (request.wantsJson) {
    const abilities = character.abilities.map(
      ({ name, score, modifier }) => [name, { score, modifier }] as const,
    );
    return json({ abilities: Object.fromEntries(abilities), hitPoints: character.hitPoints });
  }
  return page(
    { title: TITLE, css: sheetCss },
    characterSheet(name, character),
    html`<p><a href="${request.link({ method, name, seed })}">A link to this very character</a></p>`,
    characterForm(),
  );
});

function characterForm(): Html {
  return form(
    textField("name", { label: "Name", hint: "Optional" }),
    menu("method", {
      label: "Method",
      values: METHODS,
      labels: { "4d6-drop-lowest": "4d6, drop the lowest", "standard-array": "Standard array" },
    }),
    textField("seed", { label: "Seed", hint: "Optional. The same seed gives the same character" }),
    submit("Roll a character"),
  );
}
