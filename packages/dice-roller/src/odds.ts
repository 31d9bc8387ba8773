import type { Group, Notation } from "./notation.ts";

/** `chances[i]` is the chance of the total `lowest + i`. */
export interface Odds {
  lowest: number;
  chances: number[];
}

/** Bounds that keep the sums below to a few hundredths of a second. */
const MAX_TOTALS = 2000;
const MAX_STEPS = 3_000_000;

/** The chance of every total, worked out and not sampled; or undefined where that would take long. */
export function oddsOf({ groups, modifier }: Notation): Odds | undefined {
  const totals = groups.reduce((sum, { keep, sides }) => sum + keep * (sides - 1), 1);
  const steps = groups.reduce(
    (sum, { count, keep, sides }) => sum + (keep < count ? keep ** 3 * sides ** 2 : 0),
    0,
  );
  if (totals > MAX_TOTALS || steps > MAX_STEPS) return undefined;

  let odds: Odds = { lowest: modifier, chances: [1] };
  for (const group of groups) {
    const { sign, keep, sides, from } = group;
    const chances = chancesKeepingHighest(group);
    // Keeping the lowest mirrors the odds, and so does subtracting.
    if ((from === "lowest") !== sign < 0) chances.reverse();
    odds = {
      lowest: odds.lowest + (sign > 0 ? keep : -keep * sides),
      chances: combine(odds.chances, chances),
    };
  }
  return odds;
}

export function chanceOfAtLeast({ lowest, chances }: Odds, total: number): number {
  return chances.slice(Math.max(0, total - lowest)).reduce((sum, chance) => sum + chance, 0);
}

/** The odds of the sum of two independent totals. */
function combine(first: number[], second: number[]): number[] {
  const sums = zeros(first.length + second.length - 1);
  first.forEach((chance, shift) => addScaled(sums, second, shift, chance));
  return sums;
}

/** Counts faces from 0, so that index 0 is the lowest total. */
function chancesKeepingHighest({ count, sides, keep }: Group): number[] {
  if (keep === count) {
    const oneDie = zeros(sides).fill(1 / sides);
    return zeros(count).reduce((chances) => combine(chances, oneDie), [1]);
  }

  // Goes down the faces. open[n] holds the odds of the sum so far, where n dice have shown a higher face.
  const length = keep * (sides - 1) + 1;
  const finished = zeros(length);
  let open = [[1]];
  for (let face = sides - 1; face >= 0; face--) {
    const next = Array.from({ length: keep }, () => zeros(length));
    open.forEach((sums, placed) => {
      let enough = 1;
      for (let showing = 0; placed + showing < keep; showing++) {
        const chance = binomial(count - placed, showing, 1 / (face + 1));
        addScaled(next[placed + showing] ?? [], sums, showing * face, chance);
        enough -= chance;
      }
      addScaled(finished, sums, (keep - placed) * face, Math.max(0, enough));
    });
    open = next;
  }
  return finished;
}

/** The chance of exactly `hits` in `tries`. */
function binomial(tries: number, hits: number, chance: number): number {
  let ways = 1;
  for (let hit = 1; hit <= hits; hit++) ways = (ways * (tries - hit + 1)) / hit;
  return ways * chance ** hits * (1 - chance) ** (tries - hits);
}

function addScaled(target: number[], source: number[], shift: number, factor: number): void {
  const end = Math.min(source.length, target.length - shift);
  for (let at = 0; at < end; at++)
    target[at + shift] = (target[at + shift] ?? 0) + (source[at] ?? 0) * factor;
}

function zeros(length: number): number[] {
  return new Array<number>(length).fill(0);
}
