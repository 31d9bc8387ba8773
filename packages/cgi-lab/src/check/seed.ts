import { createHash, randomInt } from "node:crypto";

/** Short enough to be typed after `--seed`. */
export function newSeed(): string {
  return String(randomInt(100_000, 1_000_000));
}

/** Inputs that no solution can know beforehand. The same seed gives the same ones. */
export class Draw {
  readonly #seed: string;
  #count = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  /** From `least` to `most`, both included. */
  integer(least: number, most: number): number {
    const bits = createHash("sha256").update(`${this.#count++}:${this.#seed}`).digest().readUIntBE(0, 6);
    return least + (bits % (most - least + 1));
  }

  /** A made-up name of eight letters, such as Bakotimu. */
  word(): string {
    const letter = (letters: string): string => letters.charAt(this.integer(0, letters.length - 1));
    const word = Array.from({ length: 4 }, () => letter("bdfgklmnprstvz") + letter("aeiou")).join("");
    return word.charAt(0).toUpperCase() + word.slice(1);
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.integer(0, left.length - 1), 1));
  }
}
