import { lstatSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../files.ts";
import { CheckFailed } from "./check.ts";
import type { Page } from "./browser/page.ts";
import type { Visitor } from "./browser/visitor.ts";

const BURST = 12;
const PADDING_BYTES = 4_000_000;

const LOCK_HINT =
  "Two requests used the file at once. Take an exclusive lock before reading, and hold it until the new count is written.";

type CountReader = (page: Page) => number | undefined;

/**
 * Makes four visits and expects them to be numbered 1 to 4, or with `fromOne: false` from any number. A page may show
 * other numbers too, such as the date, so this looks for one place that counts, and returns the function that reads it.
 */
export async function expectCounting(
  visit: (number: number) => Promise<Page>,
  hint: string,
  { fromOne = true } = {},
): Promise<CountReader> {
  const first = await visit(1);
  // The first visitor may be greeted in words, so the place is learnt from the second.
  let page = await visit(2);
  let places = [...numbersByPlace(page)].filter(([, number]) => number === 2 || !fromOne);
  if (fromOne) {
    const onFirst = numbersByPlace(first);
    const isOne = [...onFirst.values()].includes(1) || /\bfirst\b/i.test(first.text);
    first.expect(isOne, "the number 1, on visit 1", hint);
    page.expect(places.length > 0, "the number 2, on visit 2", hint);
  }
  for (const number of [3, 4]) {
    const found = numbersByPlace((page = await visit(number)));
    places = places.filter(([place, second]) => found.get(place) === second + number - 2);
    page.expect(
      places.length > 0,
      fromOne
        ? `the number ${number}, on visit ${number}`
        : "a number that is one more than on the visit before",
      hint,
    );
  }
  const place = places[0]?.[0] ?? "";
  return (later) => numbersByPlace(later).get(place);
}

/** A number's place is told in three ways, since a list of earlier visits may grow before it, after it, or both. */
function numbersByPlace({ text, numbers }: Page): Map<string, number> {
  // An odometer shows its digits apart, and a clock's seconds count too.
  const joined = text
    .replace(/\d\d?:\d\d:\d\d/g, "")
    .replace(/(?<![\d:.])\d( \d\b)+/g, (digits) => digits.replaceAll(" ", ""))
    .replace(/(?<=\d),(?=\d{3}\b)/g, "");
  const all = joined === text ? numbers : (joined.match(/\d+/g) ?? []).map(Number);
  const places = new Map<string, number>();
  all.forEach((number, index) => places.set(`${index}`, number).set(`${index - all.length}`, number));
  for (const [, word = "", digits] of joined.matchAll(/\b([a-z]{1,30})\W{1,3}(\d+)/gi)) {
    if (!places.has(word)) places.set(word, Number(digits));
  }
  return places;
}

/**
 * Sends simultaneous requests and expects each to be counted. A program with no lock is open to the race for only
 * microseconds, so its count file is first padded to megabytes, which makes the read slow enough to overlap.
 */
export async function expectNoLostUpdate(visitor: Visitor): Promise<void> {
  const visit = (): Promise<Page> => visitor.another().get();
  const readCount = await expectCounting(visit, "", { fromOne: false }).catch((error: unknown) => {
    if (error instanceof CheckFailed) visitor.skip("It needs a count that goes up with each visit.");
    throw error;
  });
  const pad = visitor.isFresh ? await findPadding(visitor, readCount) : undefined;
  let count = readCount(await visit()) ?? 0;

  try {
    for (let round = 0; round < (pad ? 3 : visitor.isFresh ? 10 : 5); round++) {
      pad?.(count);
      await allOf(Array.from({ length: BURST }, visit));
      const page = await visit();
      const [expected, shown = 0] = [count + BURST + 1, readCount(page)];
      page.expect(
        // A deployed counter may have other visitors meanwhile.
        visitor.isFresh ? shown === expected : shown >= expected,
        `the count ${expected}: it was ${count}, then came ${BURST} requests at once, then this one`,
        LOCK_HINT,
      );
      count = shown;
    }
  } catch (error) {
    if (!(error instanceof CheckFailed)) throw error;
    // Alone it worked, so a crash now comes from reading a file that another request has half written.
    throw new CheckFailed({ ...error.failure, hint: LOCK_HINT });
  }
}

/** Lets every request end before a failure is reported, so that none outlives its working copy. */
async function allOf(requests: Promise<Page>[]): Promise<void> {
  for (const result of await Promise.allSettled(requests))
    if (result.status === "rejected") throw result.reason;
}

/** Padding is used only where the program, visited alone, still counts rightly with it. */
async function findPadding(
  visitor: Visitor,
  readCount: CountReader,
): Promise<((count: number) => void) | undefined> {
  const visit = async (): Promise<number | undefined> => readCount(await visitor.another().get());
  const count = (await visit()) ?? 0;
  // The file may hold the next number, and not the one shown.
  const storedIn = (path: string): number => Number(/^\D*(\d+)\D*$/.exec(readFileSync(path, "latin1"))?.[1]);
  const holdsCount = (path: string): boolean => {
    const stats = lstatSync(path);
    return stats.isFile() && stats.size < 100 && Math.abs(storedIn(path) - count) <= 1;
  };
  const file = listFiles(visitor.home)
    .map((name) => join(visitor.home, name))
    .find(holdsCount);
  if (!file) return undefined;

  const original = readFileSync(file);
  const offset = storedIn(file) - count;
  const paddings = [
    (digits: string) => digits.padStart(PADDING_BYTES, " "),
    (digits: string) => digits.padEnd(PADDING_BYTES, " "),
    (digits: string) => digits.padStart(PADDING_BYTES, "0"),
  ];
  for (const padded of paddings) {
    const pad = (number: number): void =>
      writeFileSync(file, original.toString().replace(/\d+/, padded(String(number + offset))));
    pad(count);
    try {
      if ((await visit()) === count + 1 && (await visit()) === count + 2) return pad;
    } catch (error) {
      if (!(error instanceof CheckFailed)) throw error;
    } finally {
      writeFileSync(file, original);
    }
  }
  return undefined;
}
