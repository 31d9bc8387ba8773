import { percentDecode } from "../../base/raw-bytes.ts";

/** A URL's path, cut where the file's name ends. */
export interface Address {
  scriptName: string;
  pathInfo: string;
}

export interface Refused {
  status: number;
  reason: string;
}

/**
 * Reads a request's target as Apache does. The file is the shortest start of the path that `isFile` accepts, or else
 * the whole path, and what follows it is PATH_INFO.
 */
export function readAddress(target: string, isFile: (path: string) => boolean): Address | Refused {
  const sent = target.replace(/\?.*/s, "");
  if (/%(?![\da-f]{2})/i.test(sent))
    return { status: 400, reason: "The path has a % without two hex digits after it." };
  if (/%(2f|00)/i.test(sent)) return { status: 404, reason: "Apache refuses a path with %2F or %00 in it." };
  const path = percentDecode(sent);
  const segments = path.startsWith("/") ? withoutDots(path.split("/")) : undefined;
  if (!segments) return { status: 400, reason: "That is not a path in this site." };

  const startOf = (depth: number): string => `/${segments.slice(0, depth).join("/")}`;
  let depth = 1;
  while (depth < segments.length && !isFile(startOf(depth))) depth++;
  const lastSlash = /\/\.{0,2}$/.test(path) ? [""] : [];
  return { scriptName: startOf(depth), pathInfo: ["", ...segments.slice(depth), ...lastSlash].join("/") };
}

/** Undefined if the path climbs out of the site. */
function withoutDots(segments: string[]): string[] | undefined {
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment !== "" && segment !== "." && segment !== "..") kept.push(segment);
    else if (segment === ".." && kept.pop() === undefined) return undefined;
  }
  return kept;
}
