import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  refusesOtherMethods,
  validHeader,
} from "@cgi-lab/cli/checks";
import {
  ABILITIES,
  expectDifferentCharacters,
  expectFairScores,
  expectShuffledArray,
  methodOf,
  scoresOn,
  type Character,
} from "./check-steps.ts";

const ROLLING = { lesson: "Roll the scores" };

export default [
  validHeader,
  core(
    "It names all six abilities in full.",
    async (visitor) => {
      const page = await visitor[await methodOf(visitor)]({ method: "3d6" });
      for (const ability of ABILITIES)
        page.expectText(ability, `The page lacks ${ability}. Print each ability's name.`);
    },
    // Six words are no work yet.
    { ...ROLLING, onceWorking: true },
  ),
  core(
    "It shows six scores from 3 to 18, for method=3d6 and for method=4d6-drop-lowest, with the odds of each.",
    expectFairScores,
    ROLLING,
  ),
  core("Characters differ from one request to the next.", expectDifferentCharacters, ROLLING),
  core(
    "With method=standard-array, by GET or POST, the scores are 15, 14, 13, 12, 10 and 8, shuffled.",
    expectShuffledArray,
    { lesson: "Read the fields" },
  ),
  escapesMarkup(async (visitor, markup) => {
    const method = await methodOf(visitor);
    return [
      await visitor[method]({ method: "3d6", name: markup }),
      await visitor[method]({ method: markup }),
    ];
  }),

  extra(
    "With Accept: application/json, it gives each score and modifier, and the hit points.",
    async (visitor) => {
      for (const seed of ["1", "2", "3"]) {
        const page = await visitor.getJson({ seed });
        const { abilities, hitPoints } = page.json() as Character;
        for (const name of ABILITIES) {
          const { score = NaN, modifier } = abilities[name] ?? {};
          page.expect(
            modifier === Math.floor((score - 10) / 2),
            `${name} with its modifier`,
            "Round down, also below zero.",
          );
        }
        page.expect(
          hitPoints === 10 + (abilities.constitution?.modifier ?? NaN),
          "the hit points",
          "Add the constitution modifier to 10.",
        );
      }
    },
  ),
  extra(
    "The page shows the name, and has a link with a seed that brings back the same character.",
    async (visitor) => {
      const page = (await visitor.get({ name: "Zoë" })).expectText("Zoë", "Read and write UTF-8.");
      const link = page.elements.find(({ attributes }) => attributes.href?.includes("seed="))?.attributes
        .href;
      const again = await visitor.get(
        link?.replace(/.*?\?/, "") ??
          page.fail("a link with seed= in it", "Make up a seed when none was sent."),
      );
      again.expect(
        scoresOn(again).join() === scoresOn(page).join(),
        "the same scores",
        "Seed the generator with the field.",
      );
    },
  ),
  extra(
    "An unknown method brings back the filled-in form with status 422.",
    async (visitor) => {
      const page = (await visitor.get({ method: "5d6", name: "Ada" })).expectStatus(
        422,
        "Accept only the three methods.",
      );
      page.expect(
        page.values("name").includes("Ada"),
        "the form with Ada still in it",
        "Fill in what was sent.",
      );
    },
    { onceWorking: true },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
