import { readDataFile, updateDataFile } from "./data-file.ts";
import { dataPath } from "./data-folder.ts";
import { damagedFile } from "./errors.ts";

export interface Counter {
  read(): number;
  /** Adds one under the lock, and returns the new count. */
  increment(): Promise<number>;
}

/**
 * A whole number in a data file. A missing or empty file counts as 0.
 *
 * @example
 * const count = await counter("access_count.dat").increment();
 */
export function counter(name: string): Counter {
  return {
    read: () => parseCount(readDataFile(name), dataPath(name)) ?? 0,
    increment: async () =>
      Number(await updateDataFile(name, (text) => `${(parseCount(text, dataPath(name)) ?? 0) + 1}\n`)),
  };
}

/** Undefined for an empty file. */
export function parseCount(text: string, path: string): number | undefined {
  const digits = text.trim();
  if (digits === "") return undefined;
  if (!/^\+?\d+$/.test(digits)) throw damagedFile(path, "it should hold one whole number and nothing else");
  if (!Number.isSafeInteger(Number(digits) + 1)) throw damagedFile(path, "its number is too large");
  return Number(digits);
}
