import type { IncomingMessage } from "node:http";
import { keepBytes } from "../../base/raw-bytes.ts";
import type { Header, ScriptRequest } from "../../run/host/variables.ts";

export const MAX_BODY_BYTES = 64 * 1024 * 1024;

/** The whole request, with a chunked body decoded (RFC 3875, section 4.2); undefined if it is too large. */
export async function readRequest(message: IncomingMessage): Promise<ScriptRequest | undefined> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of message as AsyncIterable<Buffer>) {
    // Read on past the limit, or the browser would see a broken connection and not the refusal.
    if ((length += piece.length) <= MAX_BODY_BYTES) pieces.push(piece);
  }
  if (length > MAX_BODY_BYTES) return undefined;

  const { method = "GET", url = "/", rawHeaders } = message;
  const headers = rawHeaders.flatMap((name, at): Header[] =>
    at % 2 === 0 ? [[name, asSent(rawHeaders[at + 1] ?? "")]] : [],
  );
  return { method, target: asSent(url), headers, body: Buffer.concat(pieces) };
}

/** Node reads a request's head as Latin-1 and writes an environment as UTF-8. This keeps the bytes the same. */
function asSent(text: string): string {
  return keepBytes(Buffer.from(text, "latin1"));
}
