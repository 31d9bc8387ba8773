import { updateText } from "./data-file.ts";
import { storedPath } from "./data-folder.ts";
import { damagedFile } from "./errors.ts";
import { readText } from "./text-file.ts";

/** What `counter` gives. */
export interface Counter {
  /** The count as it stands. */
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
    read: () => readCount(storedPath(name)) ?? 0,
    async increment() {
      const path = storedPath(name);
      return Number(await updateText(path, (text) => `${(parseCount(text, path) ?? 0) + 1}\n`));
    },
  };
}

/** Undefined for a missing or empty file. */
export function readCount(path: string): number | undefined {
  return parseCount(readText(path), path);
}

function parseCount(text: string, path: string): number | undefined {
  const digits = text.trim();
  if (digits === "") return undefined;
  if (!/^\+?\d+$/.test(digits)) throw damagedFile(path, "it should hold one whole number and nothing else");
  if (!Number.isSafeInteger(Number(digits) + 1)) throw damagedFile(path, "its number is too large");
  return Number(digits);
}
