import { basename } from "node:path";
import { damagedFile } from "./errors.ts";

/** An empty file gives a copy of `initial`. Anything else must be of the same kind as that. */
export function decodeJson<Data>(text: string, initial: Data, path: string): Data {
  const value = parse(text.trim() === "" ? encodeJson(initial, initial, path) : text, path);
  if (!fits(value, initial)) throw damagedFile(path, `it holds ${kindOf(value)}, not ${kindOf(initial)}`);
  return value as Data;
}

/** A build does not check types, so whatever would not come back as it was given is refused here. */
export function encodeJson(value: unknown, initial: unknown, path: string): string {
  refuseMisfit(value, initial, basename(path));
  function refuseLoss(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    if (survives(this[key])) return converted;
    throw new Error(
      `JSON cannot hold ${kindOf(this[key])}${key && ` (at "${key}")`}. Store text, numbers, true, false, null, arrays and plain objects`,
    );
  }
  return `${JSON.stringify(value, refuseLoss, 2)}\n`;
}

export function refuseMisfit(value: unknown, initial: unknown, name: string): void {
  if (fits(value, initial)) return;
  if (initial === undefined) throw new Error(`${name} needs a value to start with, such as [], {} or null`);
  throw new Error(
    `A change to ${name} must return its new value, ${kindOf(initial)}, but gave ${kindOf(value)}`,
  );
}

/** JavaScript keeps about 16 digits of a number. One with more, put in by hand, would be written back rounded. */
export function refuseRounding(text: string, path: string): void {
  if (!/[\d.]{16}|\de[+-]?\d{3}/i.test(text)) return;
  const digitsOf = (number: string): string =>
    /[1-9](\d*[1-9])?/.exec(number.replace(/e.*|\./gi, ""))?.[0] ?? "";
  for (const { 1: number, index } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|(\d[\d.e+-]*)/gi)) {
    if (number === undefined || digitsOf(number) === digitsOf(String(Number(number)))) continue;
    const line = text.slice(0, index).split("\n").length;
    throw damagedFile(path, `a change would round the number on line ${line}, so put that in quotes`);
  }
}

function parse(text: string, path: string): unknown {
  try {
    return JSON.parse(text.trimEnd());
  } catch (error) {
    // The parser's own message quotes the file, so only the log gets it.
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    const where = position ? `line ${text.slice(0, Number(position)).split("\n").length}` : "it";
    throw damagedFile(path, `${where} is not valid JSON`, message);
  }
}

/** `null` stands for "nothing yet", and anything may follow it. */
function fits(value: unknown, initial: unknown): boolean {
  return value !== undefined && (initial === null || kindOf(value) === kindOf(initial));
}

function survives(value: unknown): boolean {
  return ["nothing", "null", "a string", "a number", "a boolean", "an array", "an object"].includes(
    kindOf(value),
  );
}

function kindOf(value: unknown): string {
  if (value === undefined) return "nothing";
  if (value === null) return "null";
  if (Array.isArray(value)) return "an array";
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor.name ?? "Object";
  return name === "Object"
    ? "an object"
    : name === "Promise"
      ? "a promise that lacks its await"
      : `a ${name}`;
}
