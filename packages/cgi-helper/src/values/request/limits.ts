import { ErrorStop } from "../error-stop.ts";

/** How much a request may hold, and how long it may take. Change one with the `limits` option of `cgi`. */
export interface Limits {
  /** The size of the whole body, uploads included: 10 MiB by default. More gets status 413. */
  bodyBytes: number;
  /**
   * The size of names and values, without uploads: 2 MiB by default. It is lower because escaping can make text six
   * times longer. More gets 413.
   */
  textBytes: number;
  /** The number of fields: 10,000 by default. More get 413. */
  fields: number;
  /** The number of files: 100 by default. More get 413. */
  uploads: number;
  /** How long to wait for the next piece of a body: 10 by default. Then the answer is 400. */
  bodySeconds: number;
  /** How long a handler may wait without answering or flushing: 30 by default. Then the answer is 500. */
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
