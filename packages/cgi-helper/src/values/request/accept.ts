import { parseHeaderValue } from "../../text/header-value.ts";

/**
 * Whether an `Accept` header ranks one type above another (RFC 9110, section 12.5.1). Of two with the same
 * quality, a type that is named comes before one that a wildcard lets in.
 */
export function prefers(accept: string, type: string, other: string): boolean {
  const qualities = new Map<string, number>();
  // A comma inside a quoted parameter does not end a range.
  for (const range of accept.match(/(?:"[^"]*"|[^,])+/g) ?? []) {
    const { value, parameters } = parseHeaderValue(range);
    const quality = Number.parseFloat(parameters.get("q") ?? "");
    qualities.set(value, Math.max(qualities.get(value) ?? 0, Number.isNaN(quality) ? 1 : quality));
  }

  /** The most specific range that covers a type gives its quality. */
  const rank = (name: string): { quality: number; vagueness: number } => {
    const ranges = [name, name.replace(/\/.*/, "/*"), "*/*"];
    const vagueness = ranges.findIndex((range) => qualities.has(range));
    return { quality: qualities.get(ranges[vagueness] ?? name) ?? 0, vagueness };
  };
  const [first, second] = [rank(type), rank(other)];
  if (first.quality !== second.quality) return first.quality > second.quality;
  return first.quality > 0 && first.vagueness < second.vagueness;
}
