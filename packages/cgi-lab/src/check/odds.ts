import type { Page } from "./browser/page.ts";

/** "unsure" asks for a larger sample. */
export type Fairness = "fair" | "unsure" | "unfair";

/** How to get pages, and how to judge them. */
interface FairnessTest {
  /** Gets one more page. */
  visit: () => Promise<Page>;
  /** How many pages the first look takes. Each further look doubles them. */
  pages: number;
  /** A verdict for each way in which the pages can be read. */
  judge: (pages: Page[]) => Fairness[];
  /** What a failure says was expected. */
  expected: string;
  /** As a function, it can say what the pages showed. */
  hint: string | ((pages: Page[]) => string);
}

const LOOKS = 5;

/**
 * Visits until one reading of the pages is fair, and fails only if all are unfair. It looks up to five times, so a
 * fair program fails at most five times as often as `judge` wrongs its true reading.
 *
 * @example
 * await expectFair({
 *   visit: () => visitor.get(),
 *   pages: 60,
 *   judge: (pages) => [judgeSample(pages.map(({ numbers }) => numbers[0] ?? 0), oddsOfDice(1, 6))],
 *   expected: "each face as often as the others",
 *   hint: "Round the random number down.",
 * });
 */
export async function expectFair({
  visit,
  pages: first,
  judge,
  expected,
  hint,
}: FairnessTest): Promise<void> {
  const pages: Page[] = [];
  for (let look = 0; look < LOOKS; look++) {
    while (pages.length < first * 2 ** look) pages.push(await visit());
    const verdicts = judge(pages);
    const isPossible = verdicts.some((verdict) => verdict !== "unfair");
    const advice = typeof hint === "string" ? hint : isPossible ? "" : hint(pages);
    pages.at(-1)?.expect(isPossible, `${expected}, over ${pages.length} such requests`, advice);
    if (verdicts.includes("fair")) return;
  }
}

/** The chance of each value. */
export type Odds = ReadonlyMap<number, number>;

/**
 * The odds of the total of a few dice, of which only the highest `keep` count.
 *
 * @example
 * const chanceOf18 = oddsOfDice(4, 6, 3).get(18);
 */
export function oddsOfDice(count: number, sides: number, keep = count): Odds {
  const odds = new Map<number, number>();
  const ways = sides ** count;
  for (let way = 0; way < ways; way++) {
    const dice = Array.from({ length: count }, (_, die) => 1 + (Math.floor(way / sides ** die) % sides));
    const total = dice
      .sort((a, b) => b - a)
      .slice(0, keep)
      .reduce((sum, die) => sum + die);
    odds.set(total, (odds.get(total) ?? 0) + 1 / ways);
  }
  return odds;
}

/** A fair sample is called unfair at most this often. */
const FALSE_ALARM = 1e-9;
const SUSPICIOUS = 0.02;

/**
 * Judges independent draws by their sum, their spread, and the count of each value.
 * If each number is the total of `dice` draws, only the sum can be judged.
 *
 * Each measure has two tails, and Chernoff's bound holds for each. So a verdict of "unfair" at a bound of
 * FALSE_ALARM / (2 × measures) wrongs a fair sample with a chance of at most FALSE_ALARM, one in a billion.
 *
 * @example
 * const fairness = judgeSample([3, 1, 6, 6, 2], oddsOfDice(1, 6));
 */
export function judgeSample(sample: readonly number[], odds: Odds, dice = 1): Fairness {
  if (dice === 1 && sample.some((value) => !odds.has(value))) return "unfair";
  const mean = expectation(odds, (value) => value);
  const finer = [
    (value: number) => Math.abs(value - mean),
    ...[...odds.keys()].map((one) => (value: number) => Number(value === one)),
  ];
  const measures = [(value: number) => value, ...(dice === 1 ? finer : [])];
  const draws = sample.length * dice;
  const least = Math.min(
    ...measures.map(
      (measure) =>
        tailBound(odds, measure, sample.reduce((sum, value) => sum + measure(value), 0) / draws) ** draws,
    ),
  );
  return least < FALSE_ALARM / (2 * measures.length) ? "unfair" : least < SUSPICIOUS ? "unsure" : "fair";
}

/** Chernoff: the mean of n draws strays as far as `seen` with a chance of at most E[exp(t(X − seen))]ⁿ, for any t towards it. */
function tailBound(odds: Odds, measure: (value: number) => number, seen: number): number {
  const direction = Math.sign(seen - expectation(odds, measure));
  let best = 1;
  for (let t = 0.002; t < 20; t *= 1.1)
    best = Math.min(
      best,
      expectation(odds, (value) => Math.exp(direction * t * (measure(value) - seen))),
    );
  return best;
}

function expectation(odds: Odds, of: (value: number) => number): number {
  let sum = 0;
  for (const [value, chance] of odds) sum += chance * of(value);
  return sum;
}
