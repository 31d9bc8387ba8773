import type { CgiRequest } from "../request/request.ts";
import { parseHttpDate } from "../../text/dates.ts";
import type { ResponseHeaders } from "./headers.ts";
import { bareReply, type Reply } from "./reply.ts";

/** Forbids browsers and proxies to keep the response. */
export function noCache(headers: ResponseHeaders): void {
  headers.set("Cache-Control", "no-store, no-cache").set("Pragma", "no-cache").set("Expires", new Date(0));
}

/**
 * Whether the browser's copy matches the `ETag` or `Last-Modified` in `headers` (RFC 9110, section 13.2.2).
 *
 * @example
 * if (isFresh(request, headers.set("ETag", '"v2"'))) return notModified();
 */
export function isFresh(request: CgiRequest, headers: ResponseHeaders): boolean {
  if (request.method !== "GET" && request.method !== "HEAD") return false;
  const tags = request.header("If-None-Match");
  if (tags) {
    const ours = headers.get("ETag")?.replace(/^W\//, "");
    return tags.trim() === "*" || (tags.match(/"[^"]*"/g) ?? []).some((tag) => tag === ours);
  }
  const since = parseHttpDate(request.header("If-Modified-Since") ?? "");
  const modified = headers.getDate("Last-Modified");
  return since !== undefined && modified !== undefined && modified <= since;
}

export function notModified(): Reply {
  return bareReply(304);
}
