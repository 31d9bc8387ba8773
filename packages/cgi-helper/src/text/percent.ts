/** Writes each byte as `%XX`, except for letters, digits and `-._~`. */
export function percentEncode(text: string): string {
  return text.replace(/[^\w.~-]+/g, percentEncodeAll);
}

/** Encodes only what may not stand in a URL, and leaves its punctuation and `%XX` alone. */
export function encodeUrl(url: string): string {
  return url.replace(/[^\w.~:/?#[\]@!$&'()*+,;=%-]+|%(?![\da-fA-F]{2})/g, percentEncodeAll);
}

function percentEncodeAll(text: string): string {
  return Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");
}

/** Replaces each run of `%XX` by what `decode` makes of its bytes. A `%` that starts no such run stays. */
export function percentDecode(text: string, decode: (bytes: Buffer) => string): string {
  if (!text.includes("%")) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => decode(Buffer.from(run.replaceAll("%", ""), "hex")));
}

/** For text whose charset is not yet known: the result has one character per byte. */
export function percentDecodeBytes(text: string): string {
  return percentDecode(text, (bytes) => bytes.toString("latin1"));
}
