import { lstatSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../files.ts";
import { CheckFailed } from "./check.ts";
import type { Page } from "./page.ts";
import type { Visitor } from "./visitor.ts";

const BURST = 12;
const PADDING_BYTES = 4_000_000;

/**
 * Makes three visits and expects them to be numbered 1, 2 and 3. A page may show other numbers too, such as the
 * date, so this looks for one place that counts, and returns the function that reads it.
 */
export async function expectCounting(
  visit: (number: number) => Promise<Page>,
  hint: string,
): Promise<(page: Page) => number | undefined> {
  let places: string[] | undefined;
  for (const number of [1, 2, 3]) {
    const page = await visit(number);
    const found = numbersByPlace(page);
    places = (places ?? [...found.keys()]).filter((place) => found.get(place) === number);
    page.expect(places.length > 0, `the number ${number}, on visit ${number}`, hint);
  }
  const place = places?.[0] ?? "";
  return (page) => numbersByPlace(page).get(place);
}

/** A number's place is told in three ways, since a list of earlier visits may grow before it, after it, or both. */
function numbersByPlace({ text, numbers }: Page): Map<string, number> {
  // An odometer shows its digits apart.
  const joined = text.replace(/(?<![\d:.])\d( \d\b){2,}/g, (digits) => digits.replaceAll(" ", ""));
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
  const readCount = await expectCounting(() => visitor.get(), "Mend the plain counting first.");
  let count = 3;
  const pad = await findPadding(visitor, readCount, count);
  count = readCount(await visitor.get()) ?? 0;

  for (let round = 0; round < (pad ? 3 : 10); round++) {
    pad?.(count);
    await allOf(Array.from({ length: BURST }, () => visitor.get()));
    const page = await visitor.get();
    const expected = count + BURST + 1;
    page.expect(
      readCount(page) === expected,
      `the count ${expected}: it was ${count}, then came ${BURST} requests at once, then this one`,
      "Two requests read the same count. Take an exclusive lock before reading, and hold it until the new count is written.",
    );
    count = expected;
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
  readCount: (page: Page) => number | undefined,
  count: number,
): Promise<((count: number) => void) | undefined> {
  const holdsCount = (path: string): boolean => {
    const stats = lstatSync(path);
    return (
      stats.isFile() &&
      stats.size < 100 &&
      new RegExp(`^\\D*0*${count}\\D*$`).test(readFileSync(path, "latin1"))
    );
  };
  const file = listFiles(visitor.home)
    .map((name) => join(visitor.home, name))
    .find(holdsCount);
  if (!file) return undefined;

  const original = readFileSync(file);
  const paddings = [
    (digits: string) => digits.padStart(PADDING_BYTES, " "),
    (digits: string) => digits.padEnd(PADDING_BYTES, " "),
    (digits: string) => digits.padStart(PADDING_BYTES, "0"),
  ];
  for (const padded of paddings) {
    const pad = (number: number): void =>
      writeFileSync(file, original.toString().replace(/\d+/, padded(String(number))));
    pad(count);
    try {
      const counts =
        readCount(await visitor.get()) === count + 1 && readCount(await visitor.get()) === count + 2;
      if (counts) return pad;
    } catch (error) {
      if (!(error instanceof CheckFailed)) throw error;
    } finally {
      writeFileSync(file, original);
    }
  }
  return undefined;
}
