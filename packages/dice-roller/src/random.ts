import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** Gives each whole number from 1 to `sides` with the same chance. */
export type Random = (sides: number) => number;

export function newSeed(): string {
  return Math.random().toString(36).slice(2, 10).padEnd(8, "0");
}

/** The same seed gives the same rolls. People keep links with seeds in them, so this must never change. */
export function seededRandom(seed: string): Random {
  const generator = xoroshiro128plusFromState([1, 2, 3, 4].map((salt) => hash(`${salt}:${seed}`)));
  return (sides) => uniformInt(generator, 1, sides);
}

/** Mixes well, so that the seeds 1, 2 and 3 give unrelated rolls. */
function hash(text: string): number {
  let state = 0;
  for (const byte of Buffer.from(text)) {
    state = Math.imul(state ^ byte, 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
    state ^= state >>> 16;
  }
  return state;
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random(left.length) - 1, 1));
}
