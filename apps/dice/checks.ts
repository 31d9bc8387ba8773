import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  offersForm,
  refusesOtherMethods,
  validHeader,
  type Page,
} from "@cgi-lab/cli/checks";
import { expectDifferentRolls, expectFairDice, expectTotals, workingWay, type Roll } from "./check-steps.ts";

const [READING, ROLLING] = [{ lesson: "Read the roll" }, { lesson: "Roll the dice" }];

export default [
  validHeader,
  offersForm("roll"),
  core(
    "For a roll such as 20d2+700, by GET or POST, it shows a total that those dice can give.",
    expectTotals,
    READING,
  ),
  core(
    "A die shows every number from 1 to its sides, and no other, each as often as the rest.",
    expectFairDice,
    ROLLING,
  ),
  core("Rolls differ from one request to the next.", expectDifferentRolls, ROLLING),
  core(
    "It does not crash on a roll that makes no sense.",
    async (visitor) => {
      const method = (await workingWay(visitor))?.method ?? "get";
      for (const roll of [visitor.draw.word(), "3d0"]) await visitor[method]({ roll });
    },
    READING,
  ),
  escapesMarkup(async (visitor, markup) => [
    await visitor.get({ roll: markup }),
    await visitor.get({ roll: `3d6${markup}` }),
    await visitor.post({ roll: markup }),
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
    { onceWorking: true },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
