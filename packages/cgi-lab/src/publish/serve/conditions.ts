import type { Head } from "../../run/host/script-head.ts";
import { headerOf, type ScriptRequest } from "../../run/host/variables.ts";

/** Whether the browser has this response already. Apache then answers 304 in the script's stead (RFC 9110, section 13). */
export function isUnchanged({ method, headers: asked }: ScriptRequest, { status, headers }: Head): boolean {
  if (status !== 200 || (method !== "GET" && method !== "HEAD")) return false;
  const strong = (tag: string): string => tag.trim().replace(/^W\//, "");
  const [known, tag] = [headerOf(asked, "If-None-Match"), headerOf(headers, "ETag")];
  if (known !== undefined) return tag !== undefined && known.split(",").map(strong).includes(strong(tag));
  const since = Date.parse(headerOf(asked, "If-Modified-Since") ?? "");
  return Date.parse(headerOf(headers, "Last-Modified") ?? "") <= since;
}
