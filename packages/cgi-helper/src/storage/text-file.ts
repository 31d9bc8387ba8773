import { readFileSync } from "node:fs";
import {
  decodeStrictUtf8,
  decodeUnlabelled,
  decodeWindows1252,
  detectEncoding,
  type Encoding,
} from "../text/charsets.ts";
import { damagedFile, explainingErrors } from "./errors.ts";
import { unlessMissing } from "./files.ts";

/** Text as an editor may have saved it, with `\n` line ends and no byte-order mark. */
export function decodeText(bytes: Buffer, encoding: Encoding, path: string): string {
  let text: string;
  if (encoding === "bytes") {
    // A file that several programs have added to can hold both charsets.
    text = decodeStrictUtf8(bytes) ?? bytes.toString("latin1").replace(/^\xef\xbb\xbf|[^\r\n]+/g, decodeLine);
  } else {
    if (bytes.length % 2 !== 0) throw damagedFile(path, "it is UTF-16 that ends in half a character");
    text = (encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
  }
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}

/** One stray byte must not spoil the UTF-8 round it, nor a chance likeness to UTF-8 a line of windows-1252. */
function decodeLine(line: string): string {
  const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");
  const character = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const all = line.match(character) ?? [];
  const strays = all.filter((each) => each.length === 1);
  if (strays.length * 2 >= all.length) return decodeWindows1252(bytesOf(line));
  return line.replace(character, (each) => decodeUnlabelled(bytesOf(each)));
}

export function refuseNul(text: string, path: string): void {
  const place = text.indexOf("\0");
  if (place < 0) return;
  const line = text.slice(0, place).split("\n").length;
  throw damagedFile(path, `line ${line} has a NUL character, which no text file has`);
}

/** A missing file reads as empty. */
export function readText(path: string): string {
  return explainingErrors(path, () => {
    const bytes = unlessMissing(() => readFileSync(path)) ?? Buffer.alloc(0);
    const text = decodeText(bytes, detectEncoding(bytes), path);
    refuseNul(text, path);
    return text;
  });
}
