import { parseHttpDate } from "../../text/dates.ts";

/** `now`, a distance such as `+30s`, `+10m`, `+1h`, `-1d`, `+3M` or `+10y`, an HTTP date, or a Date. */
export type Expiry = string | Date;

const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400, M: 2_592_000, y: 31_536_000 };

export function expiryDate(expiry: Expiry): Date {
  const date = expiry instanceof Date ? expiry : (fromNow(expiry.trim()) ?? parseHttpDate(expiry.trim()));
  if (date && !Number.isNaN(date.getTime())) return date;
  throw new Error(`"${String(expiry)}" is not an expiry: use now, +30s, +10m, +1h, -1d, +3M, +10y or a date`);
}

function fromNow(text: string): Date | undefined {
  if (text.toLowerCase() === "now") return new Date();
  const [, amount, unit = ""] = /^([+-]?(?:\d+\.?\d*|\.\d+))([smhdMy])$/.exec(text) ?? [];
  const seconds = SECONDS[unit];
  return seconds === undefined ? undefined : new Date(Date.now() + Number(amount) * seconds * 1000);
}
