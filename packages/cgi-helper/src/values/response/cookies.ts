import { parse, serialize } from "cookie";
import type { CgiRequest } from "../request/request.ts";
import { decodeUnlabelled } from "../../text/charsets.ts";
import { percentDecode, percentEncode } from "../../text/percent.ts";
import { expiryDate, type Expiry } from "./expiry.ts";
import { ResponseHeaders } from "./headers.ts";

export interface CookieOptions {
  domain?: string;
  /** `/` by default. */
  path?: string;
  /** Without one, the cookie lasts until the browser closes. */
  expires?: Expiry;
  secure?: boolean;
  httpOnly?: boolean;
  sameSite?: "strict" | "lax" | "none";
}

/** The text of a `Set-Cookie` header, for the `cookies` property. */
export function cookie(name: string, value: string, { expires, ...options }: CookieOptions = {}): string {
  return serialize(name, value, {
    ...options,
    path: options.path ?? "/",
    expires: expires ? expiryDate(expires) : undefined,
    encode: percentEncode,
  });
}

/**
 * Sets a cookie, in place of any of that name in these headers.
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
  const others = headers.getAll("Set-Cookie").filter((line) => !line.startsWith(`${name}=`));
  headers.set("Set-Cookie", [...others, cookie(name, value, options)]);
}

/** Tells the browser to forget a cookie. Give the domain and path with which it was set. */
export function deleteCookie(headers: ResponseHeaders, name: string, options?: CookieOptions): void {
  setCookie(headers, name, "", { ...options, expires: new Date(0) });
}

/** The cookies that a request brought, or those that a response's headers are about to set. */
export function getCookies(source: CgiRequest | ResponseHeaders): Map<string, string> {
  const pairs =
    source instanceof ResponseHeaders
      ? source.getAll("Set-Cookie").flatMap((line) => line.split(";", 1))
      : [source.header("Cookie") ?? ""];
  const decode = (value: string): string => percentDecode(value.replace(/^"(.*)"$/, "$1"), decodeUnlabelled);
  return new Map(Object.entries(parse(pairs.join(";"), { decode }) as Record<string, string>));
}
