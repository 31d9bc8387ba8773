import { once } from "node:events";
import { request as httpRequest, type IncomingMessage } from "node:http";
import type { Header, ScriptRequest } from "../../run/host/variables.ts";
import { bytesAsText } from "../../base/text.ts";
import { UserError } from "../../base/user-error.ts";
import { CONNECTION_HEADER } from "../../run/host/curl.ts";

/** The request line and the headers, as they are shown and edited. */
export function formatHead({ method, target, headers }: ScriptRequest, protocol = "HTTP/1.1"): string {
  return [`${method} ${target} ${protocol}`, ...headers.map(([name, value]) => `${name}: ${value}`)].join(
    "\n",
  );
}

/** A text area cannot hold every byte, so a body that looks unedited is sent as it came. */
export function parseEdited(head: string, body: string, original: Buffer): ScriptRequest {
  const [first = "", ...lines] = head.trim().split(/\r?\n/);
  const [, method, target] = /^([A-Za-z]+) +(\/(?!_lab\b).*?)(?: +HTTP\/[\d.]+)?$/.exec(first.trim()) ?? [];
  if (!method || !target)
    throw new UserError("The first line should be like: GET /cgi-bin/addup.cgi?FirstNumber=1");
  const headers = lines
    .filter((line) => line.trim() !== "")
    .map((line): Header => {
      const [, name, value = ""] = /^([\w-]+): *(.*)$/.exec(line) ?? [];
      if (!name) throw new UserError(`"${line}" should be a header, like Accept: text/html`);
      return [name, value];
    });
  const asShown = (text: string): string => text.replace(/\r\n?/g, "\n").replaceAll("\0", "\ufffd");
  const isUnedited = asShown(body) === asShown(bytesAsText(original));
  return {
    method: method.toUpperCase(),
    target: target.replace(/[^!-~]+/g, encodeURIComponent),
    headers,
    body: isUnedited ? original : Buffer.from(body),
  };
}

/** Sends a request to this very server, whatever its Host header says, and waits for the whole answer. */
export async function resend({ method, target, headers, body }: ScriptRequest, port: number): Promise<void> {
  const outgoing = httpRequest({ host: "127.0.0.1", port, method, path: target, agent: false });
  for (const [name, value] of headers) {
    if (!CONNECTION_HEADER.test(name)) outgoing.appendHeader(name, Buffer.from(value).toString("latin1"));
  }
  if (body.length > 0) outgoing.setHeader("Content-Length", body.length);
  const [incoming] = (await once(outgoing.end(body), "response")) as [IncomingMessage];
  await once(incoming.resume(), "close");
}
