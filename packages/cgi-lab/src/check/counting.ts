import { lstatSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../base/files.ts";
import { CheckFailed } from "./failure.ts";
import type { Page } from "./browser/page.ts";
import type { Visitor } from "./browser/visitor.ts";

const BURST = 12;
/** The first write removes the padding, so a burst is one chance. The small ones are for a busy machine. */
const PADDED_BURSTS = [BURST, BURST, BURST, ...Array<number>(10).fill(3)];
const PADDING_BYTES = 4_000_000;

/** Finds the count on a page. */
type CountReader = (page: Page) => number | undefined;

/**
 * Makes four visits and expects them to be numbered 1 to 4, or with `fromOne: false` from any number. A page may
 * show other numbers too, such as the date, so this looks for one place that counts, and returns the function that
 * reads it.
 *
 * @example
 * await expectCounting(() => visitor.another().get(), "Keep the count in a file.");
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
  // "6 2" may be an odometer, or a heading and a count. Within ten visits one of the two readings stops counting.
  const isInDoubt = (): boolean => new Set(places.map(([, second]) => second)).size > 1;
  for (let number = 3; number <= 4 || (number <= 12 && isInDoubt()); number++) {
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
  // Readings that agree so far part at 10, where an odometer's first digit alone says 1.
  return (later) => {
    const found = numbersByPlace(later);
    return Math.max(...places.map(([place]) => found.get(place) ?? 0));
  };
}

/** A number's place is told in three ways, since a list of earlier visits may grow before it, after it, or both. */
function numbersByPlace({ text, numbers }: Page): Map<string, number> {
  // A clock's seconds count too.
  const plain = text.replace(/\d\d?:\d\d:\d\d/g, "");
  // An odometer shows its digits apart.
  const joined = plain.replace(/(?<![\d:.])\d( \d\b)+|\d,\d{3}\b/g, (digits) => digits.replace(/\D/g, ""));
  const places = new Map<string, number>();
  const add = (reading: string, all: number[]): void =>
    all.forEach((number, index) =>
      places.set(`${reading} ${index}`, number).set(`${reading} ${index - all.length}`, number),
    );
  for (const [reading, shown] of Object.entries({ plain, joined })) {
    add(reading, (shown.match(/\d+/g) ?? []).map(Number));
    for (const [, word = "", digits] of shown.matchAll(/\b([a-z]{1,30})\W{1,3}(\d+)/gi))
      if (!places.has(`${reading} ${word}`)) places.set(`${reading} ${word}`, Number(digits));
  }
  if (plain === text) add("fields", numbers);
  return places;
}

/**
 * Sends simultaneous requests and expects each to be counted. A program with no lock is open to the race for only
 * microseconds, so its count file is first padded to megabytes, which makes the read slow enough to overlap.
 *
 * @example
 * await expectNoLostUpdate(visitor);
 */
export async function expectNoLostUpdate(visitor: Visitor): Promise<void> {
  const visit = (): Promise<Page> => visitor.another().get();
  const readCount = await expectCounting(visit, "", { fromOne: false }).catch((error: unknown) => {
    if (error instanceof CheckFailed) visitor.skip("It needs a count that goes up with each visit.");
    throw error;
  });
  const hint = `It counts rightly alone, but not in a crowd. Probably two requests used the file at once: lock it from before the read until after the write. ${visitor.howTo("lock a file")}`;
  const pad = visitor.isFresh ? await findPadding(visitor, readCount) : undefined;
  let count = readCount(await visit()) ?? 0;

  try {
    for (const burst of pad ? PADDED_BURSTS : Array<number>(visitor.isFresh ? 10 : 5).fill(BURST)) {
      pad?.(count);
      await allOf(Array.from({ length: burst }, visit));
      const page = await visit();
      const [expected, shown = 0] = [count + burst + 1, readCount(page)];
      page.expect(
        // A deployed counter may have other visitors meanwhile.
        visitor.isFresh ? shown === expected : shown >= expected,
        `the count ${expected}: it was ${count}, then came ${burst} requests at once, then this one`,
        hint,
      );
      count = shown;
    }
  } catch (error) {
    if (!(error instanceof CheckFailed)) throw error;
    // Alone it worked, so a crash now comes from reading a file that another request has half written.
    throw new CheckFailed({ ...error.failure, hint });
  }
  if (visitor.isFresh && !pad)
    visitor.doubt(
      "No update was lost, but the count's file could not be slowed down, so a missing lock may have gone unseen.",
    );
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
  const before = smallFiles(visitor.home);
  const count = (await visit()) ?? 0;
  const [stored] = [...smallFiles(visitor.home)].flatMap(([file, text]) => {
    const earlier = before.get(file)?.match(/\d+/g) ?? [];
    const found = [...text.matchAll(/\d+/g)].find(
      ([digits], index) =>
        Number(digits) === Number(earlier[index]) + 1 && Math.abs(Number(digits) - count) <= 1,
    );
    return found ? { file, text, found } : [];
  });
  if (!stored) return undefined;

  const { file, text, found } = stored;
  const [head, tail] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  // The file may hold the next number, and not the one shown.
  const offset = Number(found[0]) - count;
  const paddings = [
    (digits: string) => digits.padStart(PADDING_BYTES, " "),
    (digits: string) => digits.padEnd(PADDING_BYTES, " "),
    (digits: string) => digits.padStart(PADDING_BYTES, "0"),
  ];
  for (const padded of paddings) {
    const pad = (number: number): void =>
      writeFileSync(file, head + padded(String(number + offset)) + tail, "latin1");
    pad(count);
    try {
      if ((await visit()) === count + 1 && (await visit()) === count + 2) return pad;
    } catch (error) {
      if (!(error instanceof CheckFailed)) throw error;
    } finally {
      writeFileSync(file, text, "latin1");
    }
  }
  return undefined;
}

function smallFiles(folder: string): Map<string, string> {
  const isSmall = (path: string): boolean => lstatSync(path).isFile() && lstatSync(path).size < 4096;
  const paths = listFiles(folder).map((name) => join(folder, name));
  return new Map(paths.filter(isSmall).map((path) => [path, readFileSync(path, "latin1")]));
}
