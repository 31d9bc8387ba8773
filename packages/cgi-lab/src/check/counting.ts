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
  let places: number[] | undefined;
  for (const number of [1, 2, 3]) {
    const page = await visit(number);
    // Counted from either end, since a list of earlier visits may grow on one side of it.
    const { numbers } = page;
    places ??= numbers.flatMap((_, index) => [index, index - numbers.length]);
    places = places.filter((place) => numbers.at(place) === number);
    page.expect(places.length > 0, `the number ${number}, on visit ${number}`, hint);
  }
  const place = places?.[0] ?? 0;
  return (page) => page.numbers.at(place);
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
      new RegExp(`^\\s*0*${count}\\s*$`).test(readFileSync(path, "latin1"))
    );
  };
  const file = listFiles(visitor.home)
    .map((name) => join(visitor.home, name))
    .find(holdsCount);
  if (!file) return undefined;

  const original = readFileSync(file);
  const ending = /\s*$/.exec(original.toString())?.[0] ?? "";
  for (const filler of [" ", "0"]) {
    const pad = (number: number): void =>
      writeFileSync(file, String(number).padStart(PADDING_BYTES, filler) + ending);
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
