import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  MARKUP,
  offersForm,
  refusesOtherMethods,
  validHeader,
  type Page,
} from "@cgi-lab/cli/checks";

interface Roll {
  dice: { sides: number; value: number; kept: boolean }[];
  total: number;
}

function numbersFrom(least: number, most: number, page: Page): number[] {
  return page.numbers.filter((number) => number >= least && number <= most);
}

const adds = core(
  "For a roll such as 20d2+700, by GET or POST, it shows a total that those dice can give.",
  async (visitor) => {
    const hint = "Each die is a whole number from 1, not 0, to its sides. Add the modifier to their sum.";
    for (const page of [await visitor.get({ roll: "20d2+700" }), await visitor.post({ roll: "20d2+700" })]) {
      page.expect(numbersFrom(720, 740, page).length > 0, "a total from 720 to 740", hint);
    }
    const plain = await visitor.get({ roll: "20d100" });
    plain.expect(
      numbersFrom(250, 1800, plain).length > 0,
      "the total of twenty dice",
      "A roll need not have a modifier.",
    );
  },
);

export default [
  validHeader,
  offersForm("roll"),
  adds,
  core(
    "A die shows every number from 1 to its sides, and no other.",
    async (visitor) => {
      const seen = new Set<number>();
      let page = await visitor.get({ roll: "1d2+700" });
      for (let rolls = 1; rolls <= 30 && (rolls <= 6 || seen.size < 2); rolls++) {
        page.expect(
          numbersFrom(703, 704, page).length === 0,
          "a total of 701 or 702",
          "A die of two sides shows 1 or 2.",
        );
        for (const total of numbersFrom(701, 702, page)) seen.add(total);
        page = await visitor.get({ roll: "1d2+700" });
      }
      page.expect(
        seen.size === 2,
        "both 701 and 702 among 30 rolls",
        "A die must be able to show both 1 and its highest face. Check both ends of your random range.",
      );
    },
    { needs: [adds] },
  ),
  core(
    "Rolls differ from one request to the next.",
    async (visitor) => {
      const pages: Page[] = [];
      while (pages.length < 7) pages.push(await visitor.get({ roll: "10d100+700" }));
      const totals = new Set(pages.map((page) => numbersFrom(710, 1700, page).join()));
      const hint = "Do not seed the generator with a constant or the time in seconds.";
      pages[0]?.expect(totals.size >= 4, "at least four different totals in seven rolls", hint);
    },
    { needs: [adds] },
  ),
  core("It does not crash on a roll that makes no sense.", async (visitor) => {
    for (const roll of ["banana", "3d0"]) await visitor.get({ roll });
  }),
  escapesMarkup(async (visitor) => [
    await visitor.get({ roll: MARKUP }),
    await visitor.get({ roll: `3d6${MARKUP}` }),
  ]),

  extra(
    "With Accept: application/json, it gives the dice and the total, for d20, 2D8 + 1d4 - 1, d%, and count with sides.",
    async (visitor) => {
      const rolls = [
        ["roll=d20", "20", 0],
        ["roll=2D8+%2B+1d4+-+1", "8,8,4", -1],
        ["roll=d%25", "100", 0],
        ["count=2&sides=12", "12,12", 0],
      ] as const;
      for (const [query, sides, modifier] of rolls) {
        const page = await visitor.getJson(query);
        const { dice, total } = page.json() as Roll;
        page.expect(
          dice.map((die) => die.sides).join() === sides,
          `dice with ${sides} sides`,
          "Split the roll at + and -.",
        );
        page.expect(
          dice.reduce<number>((sum, die) => sum + die.value, modifier) === total,
          "the total of the dice",
          "Add them up.",
        );
      }
    },
  ),
  extra("It keeps or drops the highest or lowest dice: 4d6kh3, 4d6dl1, 2d20kl1.", async (visitor) => {
    for (const [roll, from, to] of [
      ["4d6kh3", 1, 4],
      ["4d6dl1", 1, 4],
      ["2d20kl1", 0, 1],
    ] as const) {
      const page = await visitor.getJson({ roll });
      const { dice, total } = page.json() as Roll;
      const values = (some: Roll["dice"]): number[] => some.map(({ value }) => value).sort((a, b) => a - b);
      const kept = values(dice).slice(from, to);
      const isRight =
        values(dice.filter((die) => die.kept)).join() === kept.join() &&
        kept.reduce((a, b) => a + b) === total;
      page.expect(
        isRight,
        `${kept.join(", ")} kept and added`,
        "Sort the dice, and mark those that do not count.",
      );
    }
  }),
  extra("The same seed gives the same roll.", async (visitor) => {
    const roll = (seed: string): Promise<Page> => visitor.getJson({ roll: "20d20", seed });
    const [first, again, other] = [await roll("1"), await roll("1"), await roll("2")];
    again.expect(
      again.body === first.body && other.body !== first.body,
      "the same dice for the same seed only",
      "Seed the generator with the field.",
    );
  }),
  extra(
    "More than 100 dice, or sides outside 2 to 1,000, bring back the filled-in form with status 422.",
    async (visitor) => {
      for (const roll of ["101d6", "1d1", "1d1001"]) {
        const page = (await visitor.get({ roll })).expectStatus(422, "Check the limits before you roll.");
        page.expect(
          page.values("roll").includes(roll),
          `the form with ${roll} still in it`,
          "Fill in what was sent.",
        );
      }
    },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
