import { answersHead, core, escapesMarkup, extra, hasPlainPage, MARKUP } from "@cgi-lab/cli/checks";
import { refusesOtherMethods, validHeader, type Page } from "@cgi-lab/cli/checks";

const ABILITIES = ["strength", "dexterity", "constitution", "intelligence", "wisdom", "charisma"];

interface Character {
  abilities: Record<string, { score: number; modifier: number } | undefined>;
  hitPoints: number;
}

function scoresOn(page: Page): number[] {
  return page.numbers.filter((number) => Number.isInteger(number) && number >= 3 && number <= 18);
}

/** The numbers between each ability's name and the next. Empty for a layout that keeps names and scores apart. */
function numbersByAbility({ text }: Page): number[][] {
  const stretches = text.split(new RegExp(ABILITIES.join("|"), "i")).slice(1, -1);
  const numbers = stretches.map((stretch) => (stretch.match(/\d+/g) ?? []).map(Number));
  return numbers.length === 5 && numbers.every((some) => some.length > 0) ? numbers : [];
}

const names = core("It names all six abilities in full.", async (visitor) => {
  const page = await visitor.get({ method: "3d6" });
  for (const ability of ABILITIES)
    page.expect(page.text.toLowerCase().includes(ability), ability, "Print each ability's name.");
});

const scores = core(
  "It shows six scores from 3 to 18, for method=3d6 and for method=4d6-drop-lowest.",
  async (visitor) => {
    for (const method of ["3d6", "4d6-drop-lowest", "3d6", "4d6-drop-lowest"]) {
      const page = await visitor.get({ method });
      page.expect(
        scoresOn(page).length >= 6 &&
          numbersByAbility(page).every((some) => some.some((n) => n >= 3 && n <= 18)),
        "six scores from 3 to 18",
        "A score is the sum of three dice, each from 1 to 6.",
      );
    }
  },
  { needs: [names] },
);

export default [
  validHeader,
  names,
  scores,
  core(
    "Characters differ from one request to the next.",
    async (visitor) => {
      const roll = (): Promise<Page> => visitor.get({ method: "3d6" });
      const [first, second, third] = [await roll(), await roll(), await roll()];
      const different = new Set([first, second, third].map((page) => scoresOn(page).join()));
      third.expect(
        different.size > 1,
        "other scores, within three requests",
        "Do not seed the generator with a constant.",
      );
    },
    { needs: [scores] },
  ),
  core(
    "With method=standard-array, by GET or POST, the scores are 15, 14, 13, 12, 10 and 8, shuffled.",
    async (visitor) => {
      const fields = { method: "standard-array" };
      const pages = [
        await visitor.get(fields),
        await visitor.post(fields),
        await visitor.get(fields),
        await visitor.post(fields),
      ];
      for (const page of pages) {
        const hasAll = [15, 14, 13, 12, 10, 8].every((score) => page.numbers.includes(score));
        page.expect(
          hasAll,
          "the scores 15, 14, 13, 12, 10 and 8",
          "Shuffle the six scores; do not roll or draw them.",
        );
      }
      const orders = new Set(pages.map((page) => scoresOn(page).join()));
      pages[0]?.expect(orders.size > 1, "another order, within four requests", "Shuffle the scores.");
    },
    { needs: [names] },
  ),
  escapesMarkup(async (visitor) => [
    await visitor.get({ method: "3d6", name: MARKUP }),
    await visitor.get({ method: MARKUP }),
  ]),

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
  extra("An unknown method brings back the filled-in form with status 422.", async (visitor) => {
    const page = (await visitor.get({ method: "5d6", name: "Ada" })).expectStatus(
      422,
      "Accept only the three methods.",
    );
    page.expect(
      page.values("name").includes("Ada"),
      "the form with Ada still in it",
      "Fill in what was sent.",
    );
  }),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
