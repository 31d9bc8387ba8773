// A variable or an argument is bytes, which need not be UTF-8. As in Python, a string carries each stray byte as a
// lone surrogate, U+DC80 to U+DCFF.
import { isUtf8 } from "node:buffer";

const STRAY_BYTE = /[\udc80-\udcff]/gu;
const OFFSET = 0xdc00;

export function keepBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : OFFSET + byte)).join("");
}

export function hasStrayBytes(text: string): boolean {
  return text.search(STRAY_BYTE) >= 0;
}

export function replaceStrayBytes(text: string, spell: (byte: number) => string): string {
  return text.replace(STRAY_BYTE, (stray) => spell(stray.charCodeAt(0) - OFFSET));
}

/** Undoes `%XX` as a server does: byte by byte, leaving a `%` that starts no such pair. */
export function percentDecode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => keepBytes(Buffer.from(run.replaceAll("%", ""), "hex")));
}
