// How the checks in checks.ts do their work.
import {
  expectFair,
  judgeSample,
  oddsOfDice,
  type Fairness,
  type Page,
  type Visitor,
} from "@cgi-lab/cli/checks";

export interface Roll {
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

/** The first way in which the page follows the roll. */
export async function workingWay(visitor: Visitor): Promise<Way | undefined> {
  for (const hasModifier of [true, false]) {
    for (const method of ["get", "post"] as const) {
      const way = { method, hasModifier };
      if (await followsRoll(visitor.despiteFaults(), way)) return way;
    }
  }
  return undefined;
}

/** A total must come with the roll that can give it, and not with another. Numbers that are fixed or merely random do not. */
async function followsRoll(visitor: Visitor, { method, hasModifier }: Way): Promise<boolean> {
  const roll = (text: string): Promise<Page> => visitor[method]({ roll: text });
  const hasOwn = (page: Page, other: Page, least: number, most: number): boolean =>
    numbersFrom(least, most, page).some((number) => !other.numbers.includes(number));
  if (hasModifier) {
    const [low, high] = [visitor.draw.integer(601, 699), visitor.draw.integer(801, 899)];
    const [lower, higher] = [await roll(`5d6+${low}`), await roll(`5d6+${high}`)];
    return hasOwn(lower, higher, low + 1, low + 35) && hasOwn(higher, lower, high + 1, high + 35);
  }
  // So wide a range is often hit by chance, so it must be hit again and again.
  for (let round = 0; round < 6; round++) {
    const [large, small] = [await roll("20d100"), await roll("1d6")];
    if (!hasOwn(large, small, 201, 2000) || hasOwn(small, large, 201, 2000)) return false;
  }
  return true;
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
export async function expectFairDice(visitor: Visitor): Promise<void> {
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
    hint: "Fair dice would not give these totals. Perhaps the random range is off by one at an end, or one roll is used for all dice.",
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
    hint: "A face never came, or another number did. Check both ends of the random range.",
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
    hint: "The middle face came too often. Perhaps the random number is rounded to the nearest, and not down.",
  });
}

export async function expectTotals(visitor: Visitor): Promise<void> {
  for (const [method, least, task] of [
    ["get", 201, "read a field sent by GET"],
    ["post", 601, "read a field sent by POST"],
  ] as const) {
    const modifier = visitor.draw.integer(least, least + 299);
    const page = await visitor[method]({ roll: `20d2+${modifier}` });
    page.expect(
      numbersFrom(modifier + 20, modifier + 40, page).length > 0,
      `a total from ${modifier + 20} to ${modifier + 40}`,
      `The page has no such number. Perhaps the modifier is not added, a die starts at 0, or the field is not read. ${visitor.howTo(task)}`,
    );
  }
  const plain = await visitor.get({ roll: "20d100" });
  const hint =
    "The page has no number that large. Perhaps a roll with no modifier, or a die of 100 sides, is refused.";
  plain.expect(numbersFrom(101, 2000, plain).length > 0, "the total of twenty dice", hint);
}

export async function expectDifferentRolls(visitor: Visitor): Promise<void> {
  const roller = new Roller(visitor, await wayToRoll(visitor), 10, 100);
  const totals = new Set<string>();
  for (let rolls = 1; totals.size < 5; rolls++) {
    const page = await roller.visit();
    totals.add(roller.sumsOn(page).join());
    const hint = `There were only ${totals.size}. Perhaps the generator is seeded with a constant, or with the time in seconds.`;
    page.expect(rolls < 9 || totals.size >= 5, "at least five different totals in nine rolls", hint);
  }
}
