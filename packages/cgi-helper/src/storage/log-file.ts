import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { decodeStrictUtf8, decodeUnlabelled, encodeWindows1252 } from "../text/charsets.ts";
import { unlessMissing } from "./files.ts";
import { detectEncoding, type Encoding } from "../text/charsets.ts";
import { decodeText, refuseNul } from "./text-file.ts";

/** The file is read in pieces of this size, so that the cost does not grow with it. */
const WINDOW = 16_384;

/** A file of lines as it was when opened. A missing file is an empty one. */
export class LogFile {
  readonly size: number;
  readonly #path: string;
  readonly #descriptor: number | undefined;

  private constructor(path: string, descriptor: number | undefined) {
    this.#path = path;
    this.#descriptor = descriptor;
    this.size = descriptor === undefined ? 0 : fstatSync(descriptor).size;
  }

  static open<Result>(path: string, use: (file: LogFile) => Result): Result {
    const descriptor = unlessMissing(() => openSync(path, "r"));
    try {
      return use(new LogFile(path, descriptor));
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  read(start: number, length: number): Buffer {
    const bytes = Buffer.alloc(Math.max(0, Math.min(length, this.size - start)));
    return this.#descriptor === undefined
      ? bytes
      : bytes.subarray(0, readSync(this.#descriptor, bytes, 0, bytes.length, start));
  }

  /** The last lines that are not blank, oldest first. */
  tail(count: number): string[] {
    for (let length = WINDOW; ; length *= 4) {
      const isWhole = length >= this.size;
      // Unless the file starts here, the first line may be only the end of one.
      const lines = this.#textOfLast(length)
        .split("\n")
        .slice(isWhole ? 0 : 1);
      const filled = lines.map((line) => line.trim()).filter(Boolean);
      if (isWhole || filled.length >= count) return filled.slice(Math.max(0, filled.length - count));
    }
  }

  /** Counts the lines that are not blank. */
  countLines(): number {
    const encoding = this.#encoding();
    let count = 0;
    let lineHasText = false;
    for (let start = 0; start < this.size; start += WINDOW) {
      const lines = this.#text(start, WINDOW, encoding).split("\n");
      for (const [index, line] of lines.entries()) {
        if (index > 0) lineHasText = false;
        if (lineHasText || line.trim() === "") continue;
        lineHasText = true;
        count++;
      }
    }
    return count;
  }

  /** The bytes that add lines in the file's own encoding and line ends, so that what is there stays readable. */
  encodeLines(lines: readonly string[]): Buffer {
    const last = this.#textOfLast(WINDOW);
    const samples = [this.read(0, WINDOW), this.read(Math.max(0, this.size - WINDOW), WINDOW)];
    const ends = samples[1]?.toString("latin1").replaceAll("\0", "") ?? "";
    const lineEnd = /\r\n?/.exec(ends)?.[0] === "\r\n" ? "\r\n" : "\n";
    const encoding = this.#encoding();
    const isLegacy = samples.some((sample) => isWindows1252(sample, this.size > WINDOW));
    const finished = last === "" || last.endsWith("\n") ? lines : ["", ...lines];
    return Buffer.concat(finished.map((line) => encodeText(line + lineEnd, encoding, isLegacy)));
  }

  #encoding(): Encoding {
    return detectEncoding(this.read(0, 256));
  }

  #textOfLast(length: number): string {
    const start = Math.max(0, this.size - length);
    const even = start - (start % 2);
    return this.#text(even, this.size - even, this.#encoding());
  }

  #text(start: number, length: number, encoding: Encoding): string {
    const text = decodeText(this.read(start, length), encoding, this.#path);
    // Only a damaged file is read from its start, to learn the number of the line.
    if (text.includes("\0"))
      refuseNul(decodeText(this.read(0, start + length), encoding, this.#path), this.#path);
    return text;
  }
}

function encodeText(text: string, encoding: Encoding, isLegacy: boolean): Buffer {
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  if (!isLegacy) return Buffer.from(text);
  // A name that windows-1252 cannot spell goes in as UTF-8 rather than be lost.
  const legacy = encodeWindows1252(text, () => "?");
  return decodeUnlabelled(legacy) === text ? legacy : Buffer.from(text);
}

function isWindows1252(sample: Buffer, isCut: boolean): boolean {
  // The edge of a window may fall inside a UTF-8 character.
  const text = sample.toString("latin1");
  const whole = isCut ? text.replace(/^[\x80-\xbf]{1,3}|[\xc0-\xff][\x80-\xbf]{0,2}$/g, "") : text;
  return decodeStrictUtf8(Buffer.from(whole, "latin1")) === undefined;
}
