import type { Token } from "./tokens.ts";

/** Shorter runs of tokens come up by chance, and longer ones are broken by any small edit. */
export const PHRASE_LENGTH = 10;

/**
 * A hash for each run of tokens, by its first token's index. A name stands for how far back in the run it was last
 * used, so `a = a + b` matches `x = x + y` and not `x = y + z` (Baker's parameterized matching).
 */
export function phrasesOf(tokens: readonly Token[]): number[] {
  const lastUse = new Map<string, number>();
  const codes = tokens.map(({ text, isName }, index) => {
    if (!isName) return { word: hashOf(text), distance: Infinity };
    const distance = index - (lastUse.get(text) ?? -Infinity);
    lastUse.set(text, index);
    return { word: 0, distance };
  });
  return codes
    .slice(PHRASE_LENGTH - 1)
    .map((_, start) =>
      codes
        .slice(start, start + PHRASE_LENGTH)
        .reduce((hash, { word, distance }, at) => mix(hash, distance <= at ? distance : word), 1),
    );
}

function hashOf(text: string): number {
  return Buffer.from(text).reduce(mix, 1);
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}
