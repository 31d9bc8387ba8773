// The order that RFC 2616, section 4.2, recommends: general, request, response, then entity headers.
const ENTITY =
  "Allow Content-Encoding Content-Language Content-Length Content-Location Content-MD5 Content-Range " +
  "Content-Type Expires Last-Modified";
const CUSTOMARY = (
  "Status Cache-Control Connection Date Pragma Trailer Transfer-Encoding Upgrade Via Warning " +
  "Accept Accept-Charset Accept-Encoding Accept-Language Authorization Expect From Host If-Match " +
  "If-Modified-Since If-None-Match If-Range If-Unmodified-Since Max-Forwards Proxy-Authorization Range " +
  "Referer TE User-Agent " +
  "Accept-Ranges Age ETag Location Proxy-Authenticate Retry-After Server Vary WWW-Authenticate " +
  ENTITY
).split(" ");

const RANKS = new Map(CUSTOMARY.map((name, rank) => [name.toLowerCase(), rank]));

/** The one form in which a name is kept: lower case, with `-` for `_`. */
export function headerKey(name: string): string {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw new Error(`${JSON.stringify(name)} is not a header name`);
  return name.toLowerCase().replaceAll("_", "-");
}

export function usualSpelling(key: string): string {
  if (key === "p3p") return "P3P";
  return CUSTOMARY[RANKS.get(key) ?? -1] ?? key.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

export function inCustomaryOrder(a: string, b: string): number {
  return (RANKS.get(a) ?? RANKS.size) - (RANKS.get(b) ?? RANKS.size) || (a < b ? -1 : 1);
}

export function isContentHeader(key: string): boolean {
  return key.startsWith("content-") || ENTITY.toLowerCase().split(" ").includes(key);
}
