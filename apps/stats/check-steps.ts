// How the checks in checks.ts do their work.
import { expectFair, judgeSample, oddsOfDice, type Page, type Visitor } from "@cgi-lab/cli/checks";

export const ABILITIES = ["strength", "dexterity", "constitution", "intelligence", "wisdom", "charisma"];
const ODDS = { "3d6": oddsOfDice(3, 6), "4d6-drop-lowest": oddsOfDice(4, 6, 3) };

export interface Character {
  abilities: Record<string, { score: number; modifier: number } | undefined>;
  hitPoints: number;
}

function isScore(number = 0): boolean {
  return Number.isInteger(number) && number >= 3 && number <= 18;
}

export function scoresOn(page: Page): number[] {
  return page.numbers.filter(isScore);
}

function showsArray(page: Page): boolean {
  return [15, 14, 13, 12, 10, 8].every((score) => page.numbers.includes(score));
}

/** GET, unless the program reads its fields, or rolls at all, only by POST. */
export async function methodOf(visitor: Visitor): Promise<"get" | "post"> {
  return (
    (await visitor.workingMethod({ method: "standard-array" }, showsArray)) ??
    (await visitor.workingMethod({ method: "3d6" }, (page) => scoresOn(page).length >= 6)) ??
    "get"
  );
}

/** The first number after each ability's name. */
function afterNames({ text }: Page): number[] {
  return ABILITIES.map((name) =>
    Number(new RegExp(`\\b${name.slice(0, 3)}(?:${name.slice(3)})?\\b\\D*(\\d+)`, "i").exec(text)?.[1]),
  );
}

/**
 * The ways to read six scores from each page: after the names, or at six neighbouring places among its numbers. A place
 * must hold a score on every page. If the pages differ, it must also change, and go higher than a single die.
 */
function readingsOf(pages: Page[]): number[][][] {
  const numbers = pages.map((page) => page.numbers);
  const pagesDiffer = new Set(pages.map((page) => scoresOn(page).join())).size >= pages.length / 2;
  const places = [...(numbers[0] ?? []).keys()].filter((place) => {
    const held = numbers.map((all) => all[place] ?? 0);
    return held.every(isScore) && (!pagesDiffer || (new Set(held).size > 1 && Math.max(...held) > 6));
  });
  const atPlaces = places
    .slice(5)
    .map((_, first) => numbers.map((all) => places.slice(first, first + 6).map((place) => all[place] ?? 0)));
  return [pages.map(afterNames), ...atPlaces].filter((characters) => characters.flat().every(isScore));
}

export async function expectFairScores(visitor: Visitor): Promise<void> {
  const by = await methodOf(visitor);
  const shown = new Set<string>();
  for (const [method, odds] of Object.entries(ODDS)) {
    const fairAverage = [...odds].reduce((sum, [score, chance]) => sum + score * chance, 0);
    await expectFair({
      async visit() {
        const page = await visitor[by]({ method });
        shown.add(scoresOn(page).join());
        return page;
      },
      pages: 20,
      judge: (pages) =>
        readingsOf(pages).map((all) => {
          // Characters that repeat are another check's fault, and tell no more than one does.
          const distinct = new Map(all.map((scores) => [scores.join(), scores]));
          return judgeSample((distinct.size < all.length / 2 ? [...distinct.values()] : all).flat(), odds);
        }),
      expected: `six scores from 3 to 18, with the odds of ${method}`,
      hint: (pages) =>
        `${seenIn(pages, visitor)} Fair dice average ${fairAverage.toFixed(1)}, and seldom give 3 or 18. A score is the sum of three dice; for 4d6-drop-lowest, roll four and leave out the lowest.`,
    });
  }
  if (shown.size === 1)
    (await visitor[by]({ method: "3d6" })).fail(
      "scores that were rolled",
      "Every page had the same scores, for both methods. Roll the dice.",
    );
}

function seenIn(pages: Page[], visitor: Visitor): string {
  const scores = readingsOf(pages)[0]?.flat();
  if (scores) {
    const average = scores.reduce((sum, score) => sum + score) / scores.length;
    return `The ${scores.length} scores averaged ${average.toFixed(1)}, and went from ${Math.min(...scores)} to ${Math.max(...scores)}.`;
  }
  if (new Set(pages.map(({ numbers }) => numbers.length)).size > 1)
    visitor.doubt("The checks could not tell which numbers on the page are the six scores.");
  return "Not every page had six scores from 3 to 18, after the abilities' names or in the same places.";
}

export async function expectDifferentCharacters(visitor: Visitor): Promise<void> {
  const by = await methodOf(visitor);
  const seen = new Set<string | undefined>();
  for (let requests = 1; seen.size < 3; requests++) {
    const page = await visitor[by]({ method: "3d6" });
    seen.add(
      page.text
        .replace(/\d\d?:\d\d:\d\d/g, "")
        .match(/\d+/g)
        ?.join(),
    );
    const hint = `There were only ${seen.size}. Perhaps the generator is seeded with a constant, or with the time in seconds.`;
    page.expect(requests < 4 || seen.size >= 3, "at least three different characters in four requests", hint);
  }
}

export async function expectShuffledArray(visitor: Visitor): Promise<void> {
  const orders = new Set<string>();
  for (let requests = 1; orders.size < 2; requests++) {
    const [by, task] =
      requests % 2
        ? (["get", "read a field sent by GET"] as const)
        : (["post", "read a field sent by POST"] as const);
    const page = await visitor[by]({ method: "standard-array" });
    const hint = `The page lacks one of them. Perhaps the field method is not read. ${visitor.howTo(task)}`;
    page.expect(showsArray(page), "the scores 15, 14, 13, 12, 10 and 8", hint);
    orders.add(scoresOn(page).join());
    page.expect(
      requests < 5 || orders.size > 1,
      "another order, within five requests",
      "The order was always the same. Shuffle the scores.",
    );
  }
}
