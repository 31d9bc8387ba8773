import { createHash, randomInt } from "node:crypto";

/** Short enough to be typed after `--seed`. */
export function newSeed(): string {
  return String(randomInt(100_000, 1_000_000));
}

/** Inputs that no solution can know beforehand. The same seed gives the same ones. */
export class Draw {
  readonly #seed: string;
  readonly #wordSalt: string;
  #count = 0;

  /** @internal A site that keeps the words of earlier runs needs new ones, which `wordSalt` gives. */
  constructor(seed: string, wordSalt = "") {
    this.#wordSalt = wordSalt;
    this.#seed = seed;
  }

  /**
   * From `least` to `most`, both included.
   *
   * @example
   * const age = visitor.draw.integer(18, 99);
   */
  integer(least: number, most: number): number {
    return least + this.#below(most - least + 1);
  }

  /**
   * A made-up name of eight letters, such as Bakotimu.
   *
   * @example
   * const name = visitor.draw.word();
   */
  word(): string {
    const letter = (letters: string): string => letters.charAt(this.#below(letters.length, this.#wordSalt));
    const word = Array.from({ length: 4 }, () => letter("bdfgklmnprstvz") + letter("aeiou")).join("");
    return word.charAt(0).toUpperCase() + word.slice(1);
  }

  #below(limit: number, salt = ""): number {
    return (
      createHash("sha256").update(`${this.#count++}:${salt}:${this.#seed}`).digest().readUIntBE(0, 6) % limit
    );
  }
}
