import { builtin } from "../../builtin.ts";

// Loading node:http for its table takes milliseconds, so the everyday phrases are here.
const EVERYDAY: Record<number, string> = {
  200: "OK",
  302: "Found",
  303: "See Other",
  422: "Unprocessable Entity",
  500: "Internal Server Error",
};

export function statusPhrase(code: number): string | undefined {
  return EVERYDAY[code] ?? builtin("node:http").STATUS_CODES[code];
}

/** `404` and `"404"` get their phrase; `"404 Gone Fishing"` keeps its own. */
export function statusLine(status: number | string): string {
  const [, code, phrase] = /^([1-5]\d\d)(?: +(.*))?$/s.exec(String(status).trim()) ?? [];
  if (!code) throw new Error(`${status} is not an HTTP status: use a number from 100 to 599`);
  return `${code} ${phrase ?? statusPhrase(Number(code)) ?? "Unknown"}`;
}
