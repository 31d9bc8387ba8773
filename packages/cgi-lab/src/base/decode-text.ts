import { isUtf8 } from "node:buffer";

/** Text in an `unknown` one has a character for each byte, so it can be written back unharmed. */
export type Encoding = "UTF-8" | "UTF-8 with a byte-order mark" | "UTF-16" | "windows-1252" | "unknown";

/** What no Western text has: a word of accented letters alone, a piece of UTF-8, or a byte that windows-1252 lacks. */
const NOT_WESTERN = [/[\xa1-\xff]{4}/, /[\xc2-\xc5][\x80-\xbf]/, /[\x81\x83\x8d\x8f\x90\x9d]/];

/** Reads a text file that may come from any editor or spreadsheet. */
export function decodeText(bytes: Buffer): { text: string; encoding: Encoding } {
  const start = bytes.toString("latin1", 0, 3);
  // Without a byte-order mark, UTF-16 shows by the zero byte of its first letter.
  const isLittle = start.startsWith("\xff\xfe") || start[1] === "\0";
  if (isLittle || start.startsWith("\xfe\xff") || start[0] === "\0")
    return { text: new TextDecoder(isLittle ? "utf-16le" : "utf-16be").decode(bytes), encoding: "UTF-16" };
  if (isUtf8(bytes)) {
    const encoding = start === "\xef\xbb\xbf" ? "UTF-8 with a byte-order mark" : "UTF-8";
    return { text: new TextDecoder().decode(bytes), encoding };
  }
  const raw = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  if (NOT_WESTERN.some((sign) => sign.test(raw))) return { text: raw, encoding: "unknown" };
  // Unless it streams, Node 20 reads windows-1252 as Latin-1.
  return { text: new TextDecoder("windows-1252").decode(bytes, { stream: true }), encoding: "windows-1252" };
}
