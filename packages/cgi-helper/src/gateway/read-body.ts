import { ErrorStop } from "../values/error-stop.ts";
import { enforceLimit, type Limits } from "../values/request/limits.ts";
import { methodOf, type Variables } from "../values/request/variables.ts";
import type { Host } from "../exchange/host.ts";

/** With no length and no sign of chunks there is most likely no body, and the input may never close. */
const UNANNOUNCED_BODY_MS = 300;

/** Reads exactly CONTENT_LENGTH bytes (RFC 3875, section 4.2): some servers send more, and some never close. */
export async function readBody(host: Host, limits: Limits): Promise<Buffer> {
  const { variables } = host;
  const length = declaredLength(variables);
  const chunked = variables.HTTP_TRANSFER_ENCODING?.toLowerCase().includes("chunked") ?? false;
  if (length === undefined && !chunked && ["GET", "HEAD"].includes(methodOf(variables)))
    return Buffer.alloc(0);
  if (chunked && !length && variables.SERVER_SOFTWARE?.startsWith("busybox")) {
    throw new ErrorStop(411, "This server cannot pass on a chunked body. Send it with a Content-Length.");
  }
  enforceLimit(limits, "bodyBytes", length ?? 0);

  const pieces: Buffer[] = [];
  let received = 0;
  while (received < (length ?? Infinity)) {
    const expected = length !== undefined || chunked || received > 0;
    const piece = await within(expected ? limits.bodySeconds * 1000 : UNANNOUNCED_BODY_MS, host.read());
    if (piece === undefined || piece === "late") {
      if (length === undefined && (piece === undefined || !expected)) break;
      const of = length === undefined ? "" : ` of ${length}`;
      throw new ErrorStop(400, `The request broke off after ${received}${of} bytes. Please send it again.`);
    }
    pieces.push(piece);
    received += piece.length;
    enforceLimit(limits, "bodyBytes", length ?? received);
  }
  return Buffer.concat(pieces, length ?? received);
}

function declaredLength(variables: Variables): number | undefined {
  const text = variables.CONTENT_LENGTH?.trim();
  if (!text) return undefined;
  if (!/^\d+$/.test(text)) throw new ErrorStop(400, `The Content-Length “${text}” is not a number of bytes.`);
  return Number(text);
}

function within<Value>(milliseconds: number, work: Promise<Value>): Promise<Value | "late"> {
  return new Promise((resolve, reject) => {
    // On a busy machine the input may have arrived while we were not running, so look once more.
    const timer = setTimeout(() => setImmediate(resolve, "late"), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
