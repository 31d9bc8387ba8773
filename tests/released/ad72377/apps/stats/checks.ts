import {
  answersHead,
  core,
  escapesMarkup,
  expectFair,
  extra,
  hasPlainPage,
  judgeSample,
  oddsOfDice,
  refusesOtherMethods,
  validHeader,
  type Page,
} from "@cgi-lab/cli/checks";

const ABILITIES = ["strength", "dexterity", "constitution", "intelligence", "wisdom", "charisma"];

interface Character {
  abilities: Record<string, { score: number; modifier: number } | undefined>;
  hitPoints: number;
}

function scoresOn(page: Page): number[] {
  return page.numbers.filter((number) => Number.isInteger(number) && number >= 3 && number <= 18);
}

/** Finds the six scores on a page, if it has one particular layout. */
type Layout = (shown: Shown) => (number | undefined)[];

interface Shown {
  numbers: number[];
  /** The numbers after each ability's name, up to the next. The first item has those before any name. */
  stretches: number[][];
}

const ABILITY =
  /strength|dexterity|constitution|intelligence|wisdom|charisma|\b(?:str|dex|con|int|wis|cha)\b/i;

function shownOn({ text, numbers }: Page): Shown {
  // "d6" names a die, and "3d6" a method.
  const stretches = text.replace(/\d*d6/g, "").split(ABILITY);
  return { numbers, stretches: stretches.map((stretch) => (stretch.match(/\d+/g) ?? []).map(Number)) };
}

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Beside the names, before or after the dice; or evenly spaced anywhere, as in the row of a table. */
const LAYOUTS: Layout[] = [
  ...upTo(14).flatMap((first) =>
    [0, 1, 2, 3, 4, 5, 6, 7, -1, -2].map(
      (place): Layout =>
        ({ stretches }) =>
          upTo(6).map((n) => stretches[first + n]?.at(place)),
    ),
  ),
  ...upTo(80).flatMap((start) =>
    upTo(8).map(
      (gap): Layout =>
        ({ numbers }) =>
          upTo(6).map((n) => numbers.at(start - 40 + n * (gap + 1))),
    ),
  ),
];

/** For each layout that gives six scores on every page, those scores. */
function readingsOf(pages: Page[]): number[][][] {
  const shown = pages.map(shownOn);
  const isScore = (number = 0): boolean => Number.isInteger(number) && number >= 3 && number <= 18;
  return LAYOUTS.map((layout) => shown.map(layout)).filter((all): all is number[][] =>
    all.flat().every((number) => isScore(number)),
  );
}

const METHODS = { "3d6": oddsOfDice(3, 6), "4d6-drop-lowest": oddsOfDice(4, 6, 3) };

export default [
  validHeader,
  core(
    "It names all six abilities in full.",
    async (visitor) => {
      const page = await visitor.get({ method: "3d6" });
      for (const ability of ABILITIES) page.expectText(ability, "Print each ability's name.");
    },
    // Six words are no work yet.
    { onceWorking: true },
  ),
  core(
    "It shows six scores from 3 to 18, for method=3d6 and for method=4d6-drop-lowest, with the odds of each.",
    async (visitor) => {
      const shown = new Set<string>();
      for (const [method, odds] of Object.entries(METHODS)) {
        const visit = async (): Promise<Page> => {
          const page = await visitor.get({ method });
          shown.add(scoresOn(page).join());
          return page;
        };
        await expectFair({
          visit,
          pages: 20,
          judge: (pages) =>
            readingsOf(pages).map((all) => {
              // Characters that repeat are the next check's fault, and tell no more than one does.
              const distinct = new Map(all.map((scores) => [scores.join(), scores]));
              const sample = distinct.size < all.length / 2 ? [...distinct.values()] : all;
              return judgeSample(sample.flat(), odds);
            }),
          expected: `six scores from 3 to 18, with the odds of ${method}`,
          hint: "A score is the sum of three dice, each from 1 to 6. For 4d6-drop-lowest, roll four and leave out the lowest.",
        });
      }
      if (shown.size === 1)
        (await visitor.get({ method: "3d6" })).fail(
          "scores that were rolled, and not the same for both methods",
          "Roll the dice.",
        );
    },
  ),
  core("Characters differ from one request to the next.", async (visitor) => {
    const pages: Page[] = [];
    while (pages.length < 4) pages.push(await visitor.get({ method: "3d6" }));
    const different = new Set(
      pages.map(({ text }) =>
        text
          .replace(/\d\d?:\d\d:\d\d/g, "")
          .match(/\d+/g)
          ?.join(),
      ),
    );
    pages[0]?.expect(
      different.size > 2,
      "at least three different characters in four requests",
      "Do not seed the generator with a constant or the time in seconds.",
    );
  }),
  core(
    "With method=standard-array, by GET or POST, the scores are 15, 14, 13, 12, 10 and 8, shuffled.",
    async (visitor) => {
      const orders = new Set<string>();
      for (const way of ["get", "post", "get", "post", "get"] as const) {
        const page = await visitor[way]({ method: "standard-array" });
        const hasAll = [15, 14, 13, 12, 10, 8].every((score) => page.numbers.includes(score));
        page.expect(
          hasAll,
          "the scores 15, 14, 13, 12, 10 and 8",
          "Shuffle the six scores; do not roll or draw them.",
        );
        orders.add(scoresOn(page).join());
        if (way === "get" && orders.size > 1) return;
      }
      (await visitor.get({ method: "standard-array" })).fail(
        "another order, within five requests",
        "Shuffle the scores.",
      );
    },
  ),
  escapesMarkup(async (visitor, markup) => [
    await visitor.get({ method: "3d6", name: markup }),
    await visitor.get({ method: markup }),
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
