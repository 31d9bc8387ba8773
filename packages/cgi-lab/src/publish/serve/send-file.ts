import { statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { basename, dirname } from "node:path";
import send from "send";

/** Sends a plain file, with ranges and conditional requests. */
export function sendFile(file: string, message: IncomingMessage, response: ServerResponse): void {
  // The library refuses a range that ends before it starts, or is the last 30 bytes of 10. Apache sends all.
  const [, first, last] = /^bytes=(\d*)-(\d+)$/.exec(message.headers.range ?? "") ?? [];
  if (Number(first) > Number(last)) delete message.headers.range;
  if (first === "" && Number(last) > statSync(file).size) message.headers.range = "bytes=0-";
  // The library calls every page UTF-8. Like Apache, leave that to the page, so that one in windows-1252 works.
  if (/\.html?$/i.test(file)) response.setHeader("Content-Type", "text/html");
  response.setHeader("Cache-Control", "no-cache");
  send(message, encodeURIComponent(basename(file)), { root: dirname(file) }).pipe(response);
}
