import { percentDecodeBytes, percentEncode } from "../../text/percent.ts";
import type { Pair } from "./fields.ts";
import { enforceLimit, type Limits } from "./limits.ts";

/** Splits a form as the WHATWG URL standard does. The result has one character per byte: see `formDecoder`. */
export function splitUrlencoded(bytes: Buffer, limits: Limits, semicolons = false): Pair[] {
  enforceLimit(limits, "textBytes", bytes.length);
  const pairs: Pair[] = [];
  const text = bytes.toString("latin1");
  const field = semicolons ? /[^&;]+/g : /[^&]+/g;
  for (let part; (part = field.exec(text)?.[0]);) {
    const equals = part.includes("=") ? part.indexOf("=") : part.length;
    pairs.push([unescapeBytes(part.slice(0, equals)), unescapeBytes(part.slice(equals + 1))]);
    enforceLimit(limits, "fields", pairs.length);
  }
  return pairs;
}

function unescapeBytes(text: string): string {
  return percentDecodeBytes(text.replaceAll("+", " "));
}

export function encodeFields(pairs: Iterable<Pair>): string {
  return Array.from(pairs, ([name, value]) => `${percentEncode(name)}=${percentEncode(value)}`).join("&");
}
