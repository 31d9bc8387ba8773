// What windows-1252 has at 0x80 to 0x9F. Node 20's TextDecoder reads those bytes as Latin-1 instead.
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function isAscii(text: string): boolean {
  return Buffer.byteLength(text) === text.length;
}

/** The text, or undefined if the bytes are not UTF-8. */
export function decodeStrictUtf8(bytes: Buffer): string | undefined {
  const text = bytes.toString();
  return !text.includes("\ufffd") || bytes.equals(Buffer.from(text)) ? text : undefined;
}

export function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_EXTRAS.charAt(c.charCodeAt(0) - 0x80));
}

/** For bytes that nobody has labelled: UTF-8 where they are valid as such, else windows-1252. */
export function decodeUnlabelled(bytes: Buffer): string {
  return decodeStrictUtf8(bytes) ?? decodeWindows1252(bytes);
}

export function encodeWindows1252(text: string, standIn: (character: string) => string): Buffer {
  const latin1 = text.replace(/[\x80-\x9f\u0100-\u{10ffff}]/gu, (character) => {
    const index = WINDOWS_EXTRAS.indexOf(character);
    return index < 0 ? standIn(character) : String.fromCharCode(0x80 + index);
  });
  return Buffer.from(latin1, "latin1");
}

/** The standard name of a charset label (`latin1` is `windows-1252`), or undefined for an unknown one. */
export function charsetName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** A decoder for a declared charset. No label, or an unknown one, means windows-1252. */
export function decoderFor(label: string | undefined): (bytes: Buffer) => string {
  const name = label === undefined ? undefined : charsetName(label);
  if (name === undefined || name === "windows-1252") return decodeWindows1252;
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes);
}

/** `bytes` stands for UTF-8 and windows-1252 alike: the two are told apart line by line. */
export type Encoding = "bytes" | "utf-16le" | "utf-16be";

/** From a file's first bytes. Without a byte-order mark, UTF-16 shows by the zero bytes of its ASCII. */
export function detectEncoding(start: Buffer): Encoding {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const sample = start.subarray(0, 256);
  if (!sample.includes(0) || sample.length % 2 !== 0) return "bytes";
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) <= sample.length / 4) return "bytes";
  return odd > even ? "utf-16le" : "utf-16be";
}
