import type { CgiRequest } from "../request/request.ts";
import { parseHttpDate } from "../../text/dates.ts";
import type { ResponseHeaders } from "./headers.ts";
import { bareReply, type Reply } from "./reply.ts";

/**
 * Forbids browsers and proxies to keep the response.
 *
 * @example
 * noCache(headers);
 */
export function noCache(headers: ResponseHeaders): void {
  headers.set("Cache-Control", "no-store, no-cache").set("Pragma", "no-cache").set("Expires", new Date(0));
}

/**
 * Whether the browser's copy matches the `ETag` or `Last-Modified` in `headers` (RFC 9110, section 13.2.2). A mark
 * such as `-gzip` that a server added to the tag is ignored.
 *
 * @example
 * if (isFresh(request, headers.set("ETag", '"v2"'))) return notModified();
 */
export function isFresh(request: CgiRequest, headers: ResponseHeaders): boolean {
  if (request.method !== "GET" && request.method !== "HEAD") return false;
  const tags = request.header("If-None-Match");
  if (tags) return tags.trim() === "*" || listsTag(tags, headers.get("ETag"));
  // Old browsers add "; length=1234".
  const since = parseHttpDate(request.header("If-Modified-Since")?.split(";")[0]?.trim() ?? "");
  const modified = headers.getDate("Last-Modified");
  return since !== undefined && modified !== undefined && modified <= since;
}

/** A server that compresses a response marks its tag, as in `"v2-gzip"`, and that is what comes back. */
const COMPRESSION_MARK = /--?(gzip|br|deflate|zstd|bzip2|compress)$/;

function listsTag(list: string, tag: string | undefined): boolean {
  if (tag === undefined) return false;
  // A program may have left the quotes out, and browsers send back what they got.
  const bare = (text: string): string => text.replace(/^W\//, "").replaceAll('"', "");
  const theirs = (list.match(/(?:W\/)?"[^"]*"|[^\s,]+/g) ?? []).map(bare);
  return theirs.some((each) => each === bare(tag) || each.replace(COMPRESSION_MARK, "") === bare(tag));
}

/**
 * Answers 304: the browser shows the copy that it has.
 *
 * @example
 * if (isFresh(request, headers.set("Last-Modified", new Date("2024-01-01")))) return notModified();
 */
export function notModified(): Reply {
  return bareReply(304);
}
