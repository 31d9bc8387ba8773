import { isUtf8 } from "node:buffer";
import { replaceStrayBytes } from "./raw-bytes.ts";

/** Quotes one word for a POSIX shell. */
export function shellQuote(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  const quoted = `'${word.replaceAll("'", `'\\''`)}'`;
  return replaceStrayBytes(quoted, (byte) => `'"$(printf '\\${byte.toString(8)}')"'`);
}

/** Spells out stray bytes and control characters, which could otherwise drive a terminal or break an XML file. */
export function printable(text: string): string {
  return replaceStrayBytes(text, (byte) => `\\x${byte.toString(16)}`)
    .replaceAll("\r\n", "\n")
    .replace(
      /[^\t\n -~\xa0-\ufffd]/g,
      (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
    );
}

export function bytesAsText(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

export function indent(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(spaces));
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The same for `First_Number` and `firstnumber`. */
export function simplified(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}
