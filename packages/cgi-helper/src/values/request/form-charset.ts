import { decoderFor, decodeStrictUtf8, isAscii } from "../../text/charsets.ts";
import type { Pair } from "./fields.ts";

/** Turns a string that has one character per byte into the text that those bytes mean. */
export type Decode = (bytes: string) => string;

/**
 * Chooses one charset for a whole form: UTF-8 if all its bytes are UTF-8, else the one that it declares,
 * else windows-1252, which is what a page without `<meta charset>` sends.
 */
export function formDecoder(pairs: readonly Pair[], declared: string | undefined, utf8Only = false): Decode {
  let everything = "";
  for (const [name, value] of pairs) everything += `${name} ${value} `;
  if (isAscii(everything)) return (bytes) => bytes;
  const isUtf8 = utf8Only || decodeStrictUtf8(Buffer.from(everything, "latin1")) !== undefined;
  const label = isUtf8 ? "utf-8" : (declared ?? pairs.find(([name]) => name === "_charset_")?.[1]);
  const decode = decoderFor(label);
  return (bytes) => decode(Buffer.from(bytes, "latin1"));
}
