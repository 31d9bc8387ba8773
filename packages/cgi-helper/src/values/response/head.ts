import type { Variables } from "../request/variables.ts";
import type { ResponseHeaders } from "./headers.ts";

/** Completes the headers and writes them as RFC 3875, section 6, asks, with the blank line after them. */
export function formatHead(headers: ResponseHeaders, variables: Variables): string {
  const script = variables.SCRIPT_NAME ?? "";
  const nph = headers.nph || script.startsWith("nph-", script.lastIndexOf("/") + 1);
  if (nph || headers.has("Expires") || headers.has("Set-Cookie")) headers.setIfAbsent("Date", new Date());

  // A Location without a Status leaves the choice to the server: a path is served in place, a URL gets 302.
  if (!headers.has("Location")) headers.setIfAbsent("Status", 200);
  if (!nph) return `${headers.toString()}\r\n`;

  const lines = headers.clone().setIfAbsent("Server", variables.SERVER_SOFTWARE ?? "cgi-helper");
  const protocol = variables.SERVER_PROTOCOL === "HTTP/1.1" ? "HTTP/1.1" : "HTTP/1.0";
  const status = lines.delete("Status") ?? "302 Found";
  return `${protocol} ${status}\r\n${lines.toString()}\r\n`;
}
