import { cgi, form, html, json, menu, noCache, page, problem, submit, textField, validate } from "cgi-helper";
import type { Html, Problem } from "cgi-helper";
import { newSeed, seededRandom } from "dice-roller";
import { METHODS, rollCharacter, type Method } from "./character.ts";
import { characterSheet, sheetCss } from "./sheet.ts";

const TITLE = "Character sheet";

export default cgi((request, headers) => {
  const wishes = validate(request.fields, { method: readMethod, name: shortText, seed: shortText });
  if (!wishes) return page(TITLE, characterForm());

  const seed = wishes.seed || newSeed();
  const character = rollCharacter(wishes.method, seededRandom(seed));

  noCache(headers);
  if (request.wantsJson) {
    const abilities = character.abilities.map(
      ({ name, score, modifier }) => [name, { score, modifier }] as const,
    );
    return json({ abilities: Object.fromEntries(abilities), hitPoints: character.hitPoints });
  }
  return page(
    { title: TITLE, css: sheetCss },
    characterSheet(wishes.name, character),
    html`<p><a href="${request.link({ ...wishes, seed })}">A link to this very character</a></p>`,
    characterForm(),
  );
});

function readMethod(text: string): Method | Problem {
  const wanted = text.toLowerCase() || METHODS[0];
  return METHODS.find((method) => method === wanted) ?? problem(`Choose one of ${METHODS.join(", ")}.`);
}

/** The name and the seed go into a link, and servers refuse long links. */
function shortText(text: string): string | Problem {
  return Array.from(text).length > 100 ? problem("Please use 100 characters at most.") : text;
}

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
