import { closeSync, constants, fsyncSync, openSync, readFileSync, writeSync } from "node:fs";
import { damagedFile } from "./errors.ts";
import { unlessMissing } from "./files.ts";
import { LogFile } from "./log-file.ts";

/** Lines that have been promised to a log. Writing them twice does no harm, so anyone may finish the job. */
export interface Entry {
  offset: number;
  bytes: Buffer;
  /** That of the last line. */
  number: number;
}

export function encodeEntry({ offset, bytes, number }: Entry): string {
  return `${offset} ${number} ${bytes.toString("hex")}\n`;
}

export function readEntry(journal: string): Entry | undefined {
  const text = unlessMissing(() => readFileSync(journal, "utf8"));
  if (text === undefined) return undefined;
  const [, offset, number, hex] = /^(\d+) (\d+) ([\da-f]+)\s*$/.exec(text) ?? [];
  if (hex === undefined) throw damagedFile(journal, "it is not a journal");
  return { offset: Number(offset), number: Number(number), bytes: Buffer.from(hex, "hex") };
}

/** False if a person has edited the log since: then the entry's place is gone, and writing would garble it. */
export function stillFits(path: string, { offset, bytes }: Entry): boolean {
  return LogFile.open(path, (file) => {
    const present = file.read(offset, bytes.length);
    // After a power cut, a file can have its new length and zeros for its new bytes.
    return file.size >= offset && present.every((byte, index) => byte === bytes[index] || byte === 0);
  });
}

/** Writes at the entry's own offset, not at the end, so that a late writer only repeats what is already there. */
export function writeEntry(path: string, { offset, bytes }: Entry): void {
  const descriptor = openSync(path, constants.O_WRONLY | constants.O_CREAT, 0o600);
  try {
    for (let done = 0; done < bytes.length;) {
      done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
    }
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
