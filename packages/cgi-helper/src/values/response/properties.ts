import { percentEncode } from "../../text/percent.ts";
import { expiryDate, type Expiry } from "./expiry.ts";
import { headerKey } from "./header-names.ts";
import { ResponseHeaders, type HeaderInput } from "./headers.ts";

/**
 * Headers in short, as Perl's CGI.pm writes them. Any other name is sent as a header of that name. CGI.pm's aliases
 * and its leading dash are understood.
 */
export interface HeaderProperties {
  /** The content type, such as `text/csv`. `""` sends none. */
  type?: string;
  /** UTF-8 by default, for `text/` types. */
  charset?: string;
  /** Such as 404. */
  status?: number | string;
  /** Where a redirect leads. */
  location?: string;
  /** The name under which the browser should save the body. */
  attachment?: string;
  /** Made by `cookie`. */
  cookies?: string | readonly string[];
  /** Until when a browser may keep the response. */
  expires?: Expiry;
  /** The tags of a P3P privacy policy, which only old browsers read. */
  p3p?: string | readonly string[];
  /** The frame to show the response in, sent as `Window-Target`. */
  target?: string;
  /** Makes the program write the HTTP status line itself. A script named `nph-*` does so anyway. */
  nph?: boolean;
  [header: string]: HeaderInput | readonly HeaderInput[] | boolean | undefined;
}

const ALIASES = [
  ["content-type", "type"],
  ["cookie", "cookies"],
  ["set-cookie", "cookies"],
  ["uri", "location"],
  ["url", "location"],
  ["window-target", "target"],
] as const;

/**
 * Builds headers from properties.
 *
 * @example
 * headersFrom({ type: "text/csv", attachment: "marks.csv", expires: "+1h" });
 */
export function headersFrom(properties: HeaderProperties): ResponseHeaders {
  const { type, charset, attachment, cookies, expires, p3p, target, nph, ...others } =
    withoutAliases(properties);
  const headers = new ResponseHeaders();
  for (const [name, value] of Object.entries(others)) {
    if (value !== undefined) headers.set(name, typeof value === "boolean" ? String(value) : value);
  }
  if (type !== undefined || charset) headers.set("Content-Type", contentType(type ?? "text/html", charset));
  if (attachment) headers.set("Content-Disposition", disposition(attachment));
  if (cookies) headers.set("Set-Cookie", cookies);
  const expiry = expiryDate(expires);
  if (expiry) headers.set("Expires", expiry);
  if (p3p) headers.set("P3P", `policyref="/w3c/p3p.xml", CP="${[p3p].flat().join(" ")}"`);
  if (target) headers.set("Window-Target", target);
  headers.nph = Boolean(nph);
  if (expiry || headers.has("Set-Cookie") || nph) headers.setIfAbsent("Date", new Date());
  return headers;
}

function withoutAliases(properties: HeaderProperties): HeaderProperties {
  const found = new Map<string, HeaderProperties[string]>();
  for (const [given, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    const key = headerKey(given.replace(/^-/, ""));
    const name = ALIASES.find(([alias]) => alias === key)?.[1] ?? key;
    if (found.has(name)) throw new Error(`The header property "${name}" is given twice, once as "${given}"`);
    found.set(name, value);
  }
  return Object.fromEntries(found);
}

function contentType(type: string, charset = /^text\//i.test(type) ? "utf-8" : ""): string {
  return type && charset && !/;\s*charset=/i.test(type) ? `${type}; charset=${charset}` : type;
}

/** RFC 6266: a plain name for every browser, and the true one beside it where they differ. */
function disposition(filename: string): string {
  const plain = filename.replace(/[^ -~]|["\\%]/gu, "_");
  const exact = plain === filename ? "" : `; filename*=UTF-8''${percentEncode(filename)}`;
  return `attachment; filename="${plain}"${exact}`;
}
