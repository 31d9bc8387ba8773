import { PHRASE_LENGTH, phrasesOf } from "./phrases.ts";
import { syntaxOf, SYNTAXES } from "./syntax.ts";
import { tokensOf, type Token } from "./tokens.ts";

export interface Work {
  name: string;
  /** Texts by path. What is not code is passed over. */
  files: ReadonlyMap<string, string>;
}

export interface Side {
  name: string;
  /** The lines that match, by path, counted from 1. */
  lines: Map<string, Set<number>>;
}

export interface AlikePair {
  /** How much of the shorter work is in the other, from 0 to 1, with rare phrases counting most. */
  share: number;
  sides: [Side, Side];
}

/** A work as it is compared. */
interface Reading {
  name: string;
  files: { path: string; lines: number[]; phrases: number[] }[];
  /** Without the starter's. */
  phrases: Set<number>;
}

const MIN_SHARE = 0.5;
/** Less than this in common is what two people write for a small task. It is about ten lines that nobody else has. */
const MIN_PHRASES = 60;
/** Works of this length that match throughout are alike, even if the whole class has handed in the same. */
const LONG_PHRASES = 150;

// These keep the time and the number of pairs in proportion to the class.
const MAX_TOKENS = 10_000;
const NEIGHBOURS = 4;
const CANDIDATES = 8;
const PAIRS_EACH = 3;

/** The pairs that a person should look at, closest first. Code that is also in a `starter` text does not count. */
export function findAlike(works: readonly Work[], starter: readonly string[]): AlikePair[] {
  const given = new Set(
    starter.flatMap((text) => SYNTAXES.flatMap((syntax) => phrasesOf([...tokensOf(text, syntax)]))),
  );
  const readings = works.map((work) => read(work, given));
  const holders = new Map<number, Reading[]>();
  for (const reading of readings) {
    for (const phrase of reading.phrases) {
      if (!holders.get(phrase)?.push(reading)) holders.set(phrase, [reading]);
    }
  }

  // 1 for a phrase that only two works have, and nearly 0 for one that all have, as they do a lecture's example.
  const weightOf = (phrase: number): number =>
    1 - Math.log(Math.max(1, (holders.get(phrase)?.length ?? 0) - 1)) / Math.log(works.length + 1);
  const weigh = (phrases: Iterable<number>): number =>
    [...phrases].reduce((sum, each) => sum + weightOf(each), 0);
  const weights = new Map(readings.map((reading) => [reading, weigh(reading.phrases)]));

  const shareOf = (one: Reading, other: Reading): number => {
    const common = [...one.phrases].filter((phrase) => other.phrases.has(phrase));
    if (common.length >= Math.max(LONG_PHRASES, one.phrases.size, other.phrases.size)) return 1;
    const weight = weigh(common);
    return weight < MIN_PHRASES
      ? 0
      : Math.min(1, weight / Math.min(weights.get(one) ?? 0, weights.get(other) ?? 0));
  };

  const pairs: AlikePair[] = [];
  const partners = new Map<Reading, Reading[]>();
  for (const [one, candidates] of candidatesAmong(holders, weightOf)) {
    const closest = candidates
      .map((other) => ({ other, share: shareOf(one, other) }))
      .filter(({ share }) => share >= MIN_SHARE)
      .sort((a, b) => b.share - a.share)
      .slice(0, PAIRS_EACH);
    partners.set(
      one,
      closest.map(({ other }) => other),
    );
    for (const { other, share } of closest) {
      if (!partners.get(other)?.includes(one))
        pairs.push({ share, sides: [sideOf(one, other), sideOf(other, one)] });
    }
  }
  return pairs.sort((a, b) => b.share - a.share);
}

function read({ name, files }: Work, given: ReadonlySet<number>): Reading {
  const reading: Reading = { name, files: [], phrases: new Set() };
  let room = MAX_TOKENS;
  // A large file is more likely a library, so it is the one to be cut short.
  for (const [path, text] of [...files].sort(([, a], [, b]) => a.length - b.length)) {
    const syntax = syntaxOf(path, text);
    if (!syntax) continue;
    const tokens: Token[] = [];
    for (const token of tokensOf(text, syntax)) {
      if (room-- <= 0) break;
      tokens.push(token);
    }
    const phrases = phrasesOf(tokens);
    reading.files.push({ path, lines: tokens.map(({ line }) => line), phrases });
    for (const phrase of phrases) if (!given.has(phrase)) reading.phrases.add(phrase);
  }
  return reading;
}

/** For each work, the few that are worth comparing it with. A phrase votes only for the next few that hold it. */
function candidatesAmong(
  holders: ReadonlyMap<number, Reading[]>,
  weightOf: (phrase: number) => number,
): [Reading, Reading[]][] {
  const votes = new Map<Reading, Map<Reading, number>>();
  for (const [phrase, all] of holders) {
    const weight = weightOf(phrase);
    const ring = [...all, ...all.slice(0, NEIGHBOURS)];
    all.forEach((one, index) => {
      const own = votes.get(one) ?? new Map<Reading, number>();
      for (const other of ring.slice(index + 1, index + Math.min(all.length, NEIGHBOURS + 1)))
        own.set(other, (own.get(other) ?? 0) + weight);
      votes.set(one, own);
    });
  }
  return [...votes].map(([one, own]) => [
    one,
    [...own]
      .sort(([, a], [, b]) => b - a)
      .slice(0, CANDIDATES)
      .map(([other]) => other),
  ]);
}

function sideOf({ name, files }: Reading, other: Reading): Side {
  const matches = files.map(({ path, lines, phrases }): [string, Set<number>] => {
    const matching = new Set<number>();
    phrases.forEach((phrase, start) => {
      if (other.phrases.has(phrase))
        for (const line of lines.slice(start, start + PHRASE_LENGTH)) matching.add(line);
    });
    return [path, matching];
  });
  return { name, lines: new Map(matches.filter(([, lines]) => lines.size > 0)) };
}
