/** The limits of a length, a number or a count. Either may be left out. */
export interface Range {
  /** The least that is allowed. */
  min?: number;
  /** The most that is allowed. */
  max?: number;
}

/** A build does not check types, and `text(100)` would check nothing. */
export function checkRange(rule: string, range: unknown): void {
  if (typeof range === "object" && Object.keys(range ?? {}).every((key) => key === "min" || key === "max"))
    return;
  throw new Error(`${rule} takes its limits as { min: 1, max: 9 }, and is called: ${rule}()`);
}

export function isWithin({ min = -Infinity, max = Infinity }: Range, value: number): boolean {
  return value >= min && value <= max;
}

export function describe({ min, max }: Range, unit = ""): string {
  const units = unit && (max ?? min) !== 1 ? `${unit}s` : unit;
  if (max === undefined) return `at least ${min ?? 0}${units}`;
  if (min === undefined) return `at most ${max}${units}`;
  return min === max ? `${max}${units}` : `from ${min} to ${max}${units}`;
}

export function askFor(kind: string, range: Range): string {
  return range.min === undefined && range.max === undefined
    ? `Please give ${kind}.`
    : `Please give ${kind}, ${describe(range)}.`;
}
