import {
  answersHead,
  core,
  escapesMarkup,
  expectFair,
  extra,
  hasPlainPage,
  judgeSample,
  oddsOfDice,
  offersForm,
  refusesOtherMethods,
  validHeader,
  type Fairness,
  type Page,
  type Visitor,
} from "@cgi-lab/cli/checks";

interface Roll {
  dice: { sides: number; value: number; kept: boolean }[];
  total: number;
}

function numbersFrom(least: number, most: number, page: Page): number[] {
  return page.numbers.filter((number) => number >= least && number <= most);
}

/** How a program can be made to roll. One that knows only one method, or no modifier, has lost a check for that already. */
interface Way {
  method: "get" | "post";
  hasModifier: boolean;
}

const D6 = oddsOfDice(1, 6);

/** One roll that is sent again and again. A large modifier sets its total apart from the page's other numbers. */
class Roller {
  readonly modifier: number;
  readonly visit: () => Promise<Page>;
  readonly #range: [least: number, most: number];

  constructor(visitor: Visitor, { method, hasModifier }: Way, count: number, sides: number) {
    const modifier = hasModifier ? visitor.draw.integer(201, 399) : 0;
    this.modifier = modifier;
    this.visit = () => visitor[method]({ roll: `${count}d${sides}${hasModifier ? `+${modifier}` : ""}` });
    this.#range = [modifier + count, modifier + count * sides];
  }

  /** The numbers of a page that could be the total, less the modifier. */
  sumsOn(page: Page): number[] {
    return numbersFrom(...this.#range, page).map((total) => total - this.modifier);
  }

  /** The sums on all pages, for each place that could hold the total. A place that never changes holds something else. */
  readings(pages: Page[]): number[][] {
    const sums = pages.map((page) => this.sumsOn(page));
    return [0, 1, 2, 3, -1, -2]
      .map((place) => sums.flatMap((some) => some.at(place) ?? []))
      .filter((reading) => reading.length === pages.length && new Set(reading).size > 1);
  }
}

async function workingWay(visitor: Visitor): Promise<Way | undefined> {
  for (const hasModifier of [true, false]) {
    for (const method of ["get", "post"] as const) {
      const way = { method, hasModifier };
      // Either way the total is too large to be a part of the time of day.
      const sides = hasModifier ? 6 : 100;
      const twenty = new Roller(visitor.despiteFaults(), way, 20, sides);
      const totalsOn = (page: Page): string =>
        twenty
          .sumsOn(page)
          .filter((sum) => sum > 2 * sides)
          .join();
      const totals = totalsOn(await twenty.visit());
      // A page of fixed numbers may have one in range, but has the same for every roll.
      if (totals && totals !== totalsOn(await new Roller(visitor.despiteFaults(), way, 1, 6).visit()))
        return way;
    }
  }
  return undefined;
}

async function wayToRoll(visitor: Visitor): Promise<Way> {
  return (await workingWay(visitor)) ?? visitor.skip("It needs a roll that shows its total.");
}

/** The single dice, if the page lists them. */
function diceOn({ numbers }: Page, count: number, sums: number[]): number[] {
  for (let start = 0; start + count <= numbers.length; start++) {
    const run = numbers.slice(start, start + count);
    if (run.every((die) => D6.has(die)) && sums.includes(run.reduce((a, b) => a + b))) return run;
  }
  return [];
}

/** Rounding a random number halves the chances of both ends, which no sum shows. A d3 shows it soonest. */
function judgeRounding(faces: number[]): Fairness {
  // How much likelier the faces are if it rounds. For a fair die, this ever reaches R with a chance of at most 1 / R.
  const ratio = faces.reduce((product, face) => product * (face === 2 ? 1.5 : 0.75), 1);
  return ratio > 1e9 ? "unfair" : ratio < 1e-3 ? "fair" : "unsure";
}

/** docs/grading.md adds up how seldom this fails fair dice. */
async function expectFairDice(visitor: Visitor): Promise<void> {
  const way = await wayToRoll(visitor);
  const hundred = new Roller(visitor.despiteFaults(), way, 100, 2);
  const count = hundred.sumsOn(await hundred.visit()).some((sum) => sum >= 125) ? 100 : 20;
  const many = new Roller(visitor, way, count, 6);
  const seen = { listedDice: false, isStuck: false };
  await expectFair({
    visit: many.visit,
    pages: 2000 / count,
    judge(pages) {
      const sums = pages.map((page) => many.sumsOn(page));
      // Rolls that repeat are the next check's fault, and tell no more than one does.
      seen.isStuck =
        sums.filter((some, index) => some.join() === sums[index - 1]?.join()).length > pages.length / 2;
      if (seen.isStuck)
        return (sums[0] ?? []).map((sum) => (judgeSample([sum], D6, count) === "unfair" ? "unfair" : "fair"));
      const dice = pages.flatMap((page, index) => diceOn(page, count, sums[index] ?? []));
      seen.listedDice = dice.length === pages.length * count;
      if (seen.listedDice) return [judgeSample(dice, D6)];
      const isWild = (sum: number): boolean => judgeSample([sum], D6, count) === "unfair";
      return many
        .readings(pages)
        .map((reading) => (reading.slice(0, 20).some(isWild) ? "unfair" : judgeSample(reading, D6, count)));
    },
    expected: `totals around ${many.modifier + count * 3.5}, as fair dice give`,
    hint: "Roll each die by itself, from 1 to its sides, with the same chance for each face. Check both ends of your random range.",
  });
  if (seen.isStuck || seen.listedDice) return;

  const d6 = new Roller(visitor, way, 1, 6);
  await expectFair({
    visit: d6.visit,
    pages: 16,
    judge: (pages) =>
      d6
        .readings(pages)
        .map((faces) => (new Set(faces).size === 6 ? "fair" : faces.length < 128 ? "unsure" : "unfair")),
    expected: `each total from ${d6.modifier + 1} to ${d6.modifier + 6}, and no other`,
    hint: "A die must be able to show each of its faces.",
  });
  await expectNoRounding(visitor, way, count);
}

async function expectNoRounding(visitor: Visitor, way: Way, count: number): Promise<void> {
  const trial = new Roller(visitor.despiteFaults(), way, count, 3);
  const page = await trial.visit();
  // A program may know only the dice that shops sell.
  if (trial.sumsOn(page).length === 0) return;
  const listsDice = diceOn(page, count, trial.sumsOn(page)).length > 0;
  const d3 = new Roller(visitor, way, listsDice ? count : 1, 3);
  const listed = (pages: Page[]): number[] => pages.flatMap((each) => diceOn(each, count, d3.sumsOn(each)));
  await expectFair({
    visit: d3.visit,
    pages: listsDice ? 200 / count : 80,
    judge: (pages) => (listsDice ? [listed(pages)] : d3.readings(pages)).map(judgeRounding),
    expected: "each of the three faces as often as the others",
    hint: "Round a random number down. Rounding to the nearest gives the lowest and highest face half their chance.",
  });
}

export default [
  validHeader,
  offersForm("roll"),
  core(
    "For a roll such as 20d2+700, by GET or POST, it shows a total that those dice can give.",
    async (visitor) => {
      const hint = "Each die is a whole number from 1, not 0, to its sides. Add the modifier to their sum.";
      for (const [way, least] of [
        ["get", 201],
        ["post", 601],
      ] as const) {
        const modifier = visitor.draw.integer(least, least + 299);
        const page = await visitor[way]({ roll: `20d2+${modifier}` });
        page.expect(
          numbersFrom(modifier + 20, modifier + 40, page).length > 0,
          `a total from ${modifier + 20} to ${modifier + 40}`,
          hint,
        );
      }
      const plain = await visitor.get({ roll: "20d100" });
      plain.expect(
        numbersFrom(101, 2000, plain).length > 0,
        "the total of twenty dice",
        "A roll need not have a modifier.",
      );
    },
  ),
  core(
    "A die shows every number from 1 to its sides, and no other, each as often as the rest.",
    expectFairDice,
  ),
  core("Rolls differ from one request to the next.", async (visitor) => {
    const roller = new Roller(visitor, await wayToRoll(visitor), 10, 100);
    const pages: Page[] = [];
    while (pages.length < 9) pages.push(await roller.visit());
    const totals = new Set(pages.map((page) => roller.sumsOn(page).join()));
    const hint = "Do not seed the generator with a constant or the time in seconds.";
    pages[0]?.expect(totals.size >= 5, "at least five different totals in nine rolls", hint);
  }),
  core("It does not crash on a roll that makes no sense.", async (visitor) => {
    const method = (await workingWay(visitor))?.method ?? "get";
    for (const roll of [visitor.draw.word(), "3d0"]) await visitor[method]({ roll });
  }),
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
