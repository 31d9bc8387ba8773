import { ErrorStop } from "../error-stop.ts";

export interface Limits {
  /** The whole body, uploads included. */
  bodyBytes: number;
  /** Names and values together, without uploads. Lower, because escaping can make text six times longer. */
  textBytes: number;
  fields: number;
  uploads: number;
  /** How long to wait for the next piece of a body. */
  bodySeconds: number;
  /** How long a handler may wait without finishing or flushing. */
  handlerSeconds: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 10_485_760,
  textBytes: 2_097_152,
  fields: 10_000,
  uploads: 100,
  bodySeconds: 10,
  handlerSeconds: 30,
};

const UNITS = { bodyBytes: "bytes", textBytes: "bytes of text", fields: "fields", uploads: "files" };

export function enforceLimit(limits: Limits, limit: keyof typeof UNITS, amount: number): void {
  if (amount <= limits[limit]) return;
  throw new ErrorStop(
    413,
    `The request is too large: this program takes at most ${limits[limit]} ${UNITS[limit]}.`,
  );
}
