import { parseHttpDate } from "../../text/dates.ts";

/**
 * When something ends: `now`, a distance such as `+30s`, `+10m`, `+1h`, `-1d`, `+3M` or `+10y`, seconds since 1970,
 * an HTTP date or a `Date`.
 */
export type Expiry = string | number | Date;

const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400, M: 2_592_000, y: 31_536_000 };

/** Undefined where no expiry is given. 0 is one: the start of 1970. */
export function expiryDate(expiry: Expiry | undefined): Date | undefined {
  if (!expiry && expiry !== 0) return undefined;
  const text = String(expiry).trim();
  const date = expiry instanceof Date ? expiry : (fromNow(text) ?? from1970(text) ?? parseHttpDate(text));
  if (date && !Number.isNaN(date.getTime())) return date;
  throw new Error(
    `"${text}" is not an expiry: use now, +30s, +10m, +1h, -1d, +3M, +10y, seconds since 1970 or a date`,
  );
}

function from1970(text: string): Date | undefined {
  if (!/^-?\d+(\.\d+)?$/.test(text)) return undefined;
  const date = new Date(Number(text) * 1000);
  if (date.getUTCFullYear() <= 9999) return date;
  throw new Error(
    `${text} is not an expiry in seconds since 1970. For milliseconds, write new Date(${text})`,
  );
}

function fromNow(text: string): Date | undefined {
  if (text.toLowerCase() === "now") return new Date();
  const [, amount, unit = ""] = /^([+-]?(?:\d+\.?\d*|\.\d+))([smhdMy])$/.exec(text) ?? [];
  const seconds = SECONDS[unit];
  return seconds === undefined ? undefined : new Date(Date.now() + Number(amount) * seconds * 1000);
}
