import { parse, serialize } from "cookie";
import type { CgiRequest } from "../request/request.ts";
import { decodeUnlabelled } from "../../text/charsets.ts";
import { parseHeaderValue } from "../../text/header-value.ts";
import { encodeUrl, percentDecode, percentEncode } from "../../text/percent.ts";
import { expiryDate, type Expiry } from "./expiry.ts";
import { ResponseHeaders } from "./headers.ts";

/** Where a browser sends a cookie, and for how long. */
export interface CookieOptions {
  /** Sends it to this domain and its subdomains. By default it goes to this host alone. */
  domain?: string;
  /** Sends it to this path and below: `/` by default. */
  path?: string;
  /** Without one, the cookie lasts until the browser closes. */
  expires?: Expiry;
  /** Sends it over https only. */
  secure?: boolean;
  /** Hides it from scripts in the page. */
  httpOnly?: boolean;
  /** Whether it goes with a request that another site started: never, only for a link, or always. */
  sameSite?: "strict" | "lax" | "none";
}

/**
 * The text of a `Set-Cookie` header, for the `cookies` property of `reply`.
 *
 * @example
 * return reply("Saved.", { cookies: cookie("theme", "dark") });
 */
export function cookie(name: string, value: string, { expires, ...options }: CookieOptions = {}): string {
  return serialize(name, value, {
    ...options,
    path: encodeUrl(options.path ?? "/"),
    expires: expiryDate(expires),
    encode: percentEncode,
  });
}

/**
 * Sets a cookie, in place of any in these headers that has the same name, domain and path.
 *
 * @example
 * setCookie(headers, "theme", "dark", { expires: "+1y" });
 */
export function setCookie(
  headers: ResponseHeaders,
  name: string,
  value: string,
  options?: CookieOptions,
): void {
  const line = cookie(name, value, options);
  const others = headers.getAll("Set-Cookie").filter((other) => identityOf(other) !== identityOf(line));
  headers.set("Set-Cookie", [...others, line]);
}

/** What tells one cookie from another in the browser (RFC 6265, section 5.3). */
function identityOf(line: string): string {
  const { parameters } = parseHeaderValue(line);
  const domain = parameters.get("domain")?.toLowerCase().replace(/^\./, "");
  return [line.split("=", 1)[0]?.trim(), domain, parameters.get("path")].join(";");
}

/**
 * Tells the browser to forget a cookie. Give the domain and path with which it was set.
 *
 * @example
 * deleteCookie(headers, "theme");
 */
export function deleteCookie(headers: ResponseHeaders, name: string, options?: CookieOptions): void {
  setCookie(headers, name, "", { ...options, expires: new Date(0) });
}

/**
 * The cookies that a request brought, or those that a response's headers are about to set.
 *
 * @example
 * const theme = getCookies(request).get("theme") ?? "light";
 */
export function getCookies(source: CgiRequest | ResponseHeaders): Map<string, string> {
  if (!(source instanceof ResponseHeaders)) return new Map(readPairs(source.header("Cookie") ?? ""));
  const cookies = new Map<string, string>();
  for (const line of source.getAll("Set-Cookie")) {
    for (const [name, value] of readPairs(line.replace(/;.*/, ""))) {
      // A cookie that is deleted at one path must not hide one that is set at another.
      if (value !== "" || !cookies.has(name)) cookies.set(name, value);
    }
  }
  return cookies;
}

function readPairs(text: string): [name: string, value: string][] {
  const decode = (value: string): string => percentDecode(value.replace(/^"(.*)"$/, "$1"), decodeUnlabelled);
  return Object.entries(parse(text, { decode }) as Record<string, string>);
}
