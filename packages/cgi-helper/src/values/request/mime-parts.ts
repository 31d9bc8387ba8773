// The syntax of a multipart body: RFC 2046, section 5.1, and the transfer encodings of RFC 2045, section 6.
import { ErrorStop } from "../error-stop.ts";

export interface Part {
  /** By their names in lower case. The values have one character per byte, since their charset is not yet known. */
  headers: Map<string, string>;
  content: Buffer;
}

const MAX_HEADER_BYTES = 8192;

export function malformed(reason: string): never {
  throw new ErrorStop(400, `The multipart form cannot be read: ${reason}.`);
}

/** Gives the parts one by one, so that a limit can stop the work early. */
export function* splitParts(body: Buffer, boundary: string | undefined): Generator<Part> {
  if (!boundary) malformed("its Content-Type names no boundary");
  const delimiter = Buffer.from(`\r\n--${boundary}`);
  // The line break belongs to the delimiter, but the first one may open the body without it.
  const opensBody = body.subarray(0, delimiter.length - 2).equals(delimiter.subarray(2));
  let place = opensBody ? -2 : body.indexOf(delimiter);
  if (place === -1) malformed("no line of it is the boundary that its Content-Type names");

  for (;;) {
    let start = place + delimiter.length;
    if (body.toString("latin1", start, start + 2) === "--") return;
    while (body[start] === 0x20 || body[start] === 0x09) start++;
    if (body[start] === 0x0a) malformed("its lines end in LF alone, and multipart needs CR LF");
    place = body.indexOf(delimiter, start);
    if (place === -1) malformed("it is not finished by a closing boundary");
    if (body.toString("latin1", start, start + 2) !== "\r\n") malformed("a boundary has text after it");
    yield readPart(body.subarray(start, place + 2));
  }
}

/** `bytes` has the line breaks before and after the part, so that its headers or its content may be missing. */
function readPart(bytes: Buffer): Part {
  const blankLine = bytes.indexOf("\r\n\r\n");
  if (blankLine === -1) malformed("a part has no blank line after its headers");
  if (blankLine > MAX_HEADER_BYTES) malformed(`a part has more than ${MAX_HEADER_BYTES} bytes of headers`);

  const headers = new Map<string, string>();
  // A line that starts with white space goes on from the one before (RFC 5322, section 2.2.3).
  const unfolded = bytes.toString("latin1", 2, blankLine).replace(/\r\n(?=[ \t])/g, "");
  for (const line of unfolded.split("\r\n")) {
    const colon = line.indexOf(":");
    if (colon > 0) headers.set(line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1));
  }
  const encoding = headers.get("content-transfer-encoding")?.trim() || "binary";
  return { headers, content: undoEncoding(bytes.subarray(blankLine + 4, -2), encoding) };
}

function undoEncoding(content: Buffer, encoding: string): Buffer {
  if (/^([78]-?bit|binary)$/i.test(encoding)) return content;
  if (/^base64$/i.test(encoding)) return fromBase64(content.toString("latin1"));
  if (/^quoted-printable$/i.test(encoding)) return fromQuotedPrintable(content.toString("latin1"));
  return malformed(`a part has the unknown Content-Transfer-Encoding “${encoding}”`);
}

/** Node's decoder skips what it cannot read, which would damage a file in silence. */
function fromBase64(text: string): Buffer {
  const digits = text.replace(/\s+/g, "").replace(/==?$/, "");
  if (/[^A-Za-z\d+/]/.test(digits) || digits.length % 4 === 1) malformed("a part is not valid base64");
  return Buffer.from(digits, "base64");
}

/** `=E9` is a byte, and `=` at the end of a line joins it to the next. Any other `=` stands for itself. */
function fromQuotedPrintable(text: string): Buffer {
  const bytes = text.replace(/=(?:([\da-f]{2})|[ \t]*(?:\r?\n|$))/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "",
  );
  return Buffer.from(bytes, "latin1");
}
