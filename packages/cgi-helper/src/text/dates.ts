// Built by hand, because the first use of Intl adds 19 ms to a request.

/**
 * A date as Unix `date` prints it, in GMT.
 *
 * @example
 * timestamp(); // "Tue Mar  5 12:27:16 GMT 1996"
 */
export function timestamp(date: Date = new Date()): string {
  const [weekday = "", day = "", month = "", year = "", time = ""] = date.toUTCString().split(/,? /);
  return `${weekday} ${month} ${day.replace(/^0/, " ")} ${time} GMT ${year}`;
}

/** Local time as in a server's error log: `Mon Sep 15 09:04:55 1997`. */
export function localTimestamp(date: Date): string {
  return timestamp(new Date(date.getTime() - date.getTimezoneOffset() * 60_000)).replace(" GMT", "");
}

/** Reads the three forms of RFC 9110, section 5.6.7. The oldest names no zone, and means GMT. */
export function parseHttpDate(text: string): Date | undefined {
  if (!/^[a-z]{3,9},? .*\d\d:\d\d:\d\d/i.test(text)) return undefined;
  const date = new Date(/GMT|UTC|[+-]\d{4}$/.test(text) ? text : `${text} GMT`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
