import { isUtf8 } from "node:buffer";
import { decodeWindows1252, detectEncoding } from "cgi-helper/gateway";

/** Text in an `unknown` one has a character for each byte, so it can be written back unharmed. */
export type Encoding = "UTF-8" | "UTF-8 with a byte-order mark" | "UTF-16" | "windows-1252" | "unknown";

/** What no Western text has: a word of accented letters alone, a piece of UTF-8, or a byte that windows-1252 lacks. */
const NOT_WESTERN = [/[\xa1-\xff]{4}/, /[\xc2-\xc5][\x80-\xbf]/, /[\x81\x83\x8d\x8f\x90\x9d]/];

/** Reads a text file that may come from any editor or spreadsheet. */
export function decodeText(bytes: Buffer): { text: string; encoding: Encoding } {
  const found = detectEncoding(bytes);
  if (found !== "bytes") return { text: new TextDecoder(found).decode(bytes), encoding: "UTF-16" };
  if (isUtf8(bytes)) {
    const encoding =
      bytes.toString("latin1", 0, 3) === "\xef\xbb\xbf" ? "UTF-8 with a byte-order mark" : "UTF-8";
    return { text: new TextDecoder().decode(bytes), encoding };
  }
  const raw = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  if (NOT_WESTERN.some((sign) => sign.test(raw))) return { text: raw, encoding: "unknown" };
  return { text: decodeWindows1252(bytes), encoding: "windows-1252" };
}
