import { isUtf8 } from "node:buffer";

export type Encoding = "UTF-8" | "UTF-8 with a byte-order mark" | "UTF-16" | "windows-1252";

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
  // Unless it streams, Node 20 reads windows-1252 as Latin-1.
  return { text: new TextDecoder("windows-1252").decode(bytes, { stream: true }), encoding: "windows-1252" };
}
