import { randomInt } from "node:crypto";

/** Short enough to be typed after `--seed`. */
export function newSeed(): string {
  return String(randomInt(100_000, 1_000_000));
}
