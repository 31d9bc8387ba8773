import { ErrorStop } from "../error-stop.ts";
import { parseHeaderValue, type HeaderValue } from "../../text/header-value.ts";
import { percentDecode } from "../../text/percent.ts";
import type { Pair } from "./fields.ts";
import { decodeForm, formDecoder } from "./form-charset.ts";
import { enforceLimit, type Limits } from "./limits.ts";

export interface Upload {
  /** The name of the form's field. */
  name: string;
  /** As the browser gave it. It is the visitor's text, so never use it as a path. */
  filename: string;
  type: string;
  size: number;
  content: Buffer;
}

interface Part {
  headers: Readonly<Record<string, string | undefined>>;
  content: Buffer;
}

/** Reads a multipart/form-data body (RFC 7578). */
export async function readMultipart(
  body: Buffer,
  contentType: HeaderValue,
  limits: Limits,
  utf8Only?: boolean,
): Promise<{ pairs: Pair[]; uploads: Upload[] }> {
  const pairs: Pair[] = [];
  const uploads: Upload[] = [];
  let charset = contentType.parameters.get("charset");
  let textBytes = 0;

  for await (const { headers, content } of splitParts(body, contentType.parameters.get("boundary"))) {
    const { parameters } = parseHeaderValue(headers["content-disposition"] ?? "");
    const name = unescapeName(parameters.get("name")) ?? malformed("one of its parts has no name");
    const filename = extendedName(parameters.get("filename*")) ?? unescapeName(parameters.get("filename"));
    const type = headers["content-type"];
    if (filename === undefined) {
      enforceLimit(limits, "textBytes", (textBytes += name.length + content.length));
      enforceLimit(limits, "fields", pairs.push([name, content.toString("latin1")]));
      charset ??= parseHeaderValue(type ?? "").parameters.get("charset");
    } else if (filename !== "" || content.length > 0) {
      // Otherwise this is a file input in which nothing was chosen.
      const upload = {
        name,
        filename,
        type: type ?? "application/octet-stream",
        size: content.length,
        content,
      };
      enforceLimit(limits, "uploads", uploads.push(upload));
    }
  }

  const uploadNames = uploads.map((upload): Pair => [upload.name, upload.filename]);
  const decode = formDecoder([...pairs, ...uploadNames], charset, utf8Only);
  return {
    pairs: decodeForm(pairs, decode),
    uploads: uploads.map((upload) => ({
      ...upload,
      name: decode(upload.name),
      filename: decode(upload.filename),
    })),
  };
}

async function* splitParts(body: Buffer, boundary: string | undefined): AsyncGenerator<Part> {
  if (!boundary) malformed("its Content-Type names no boundary");
  const { parseMultipart } = await import("./multipart-library.ts");
  // The library insists on UTF-8 in headers, but a windows-1252 page sends its file names in windows-1252.
  // So it gets each byte as one character, and the charset is chosen afterwards.
  const widened = Buffer.from(body.toString("latin1"));
  const options = { boundary, maxFileSize: Infinity, maxTotalSize: Infinity, maxParts: Infinity };
  try {
    for (const part of parseMultipart(widened, options)) {
      yield { headers: part.headers, content: Buffer.from(Buffer.concat(part.content).toString(), "latin1") };
    }
  } catch (error) {
    if (body.includes(`--${boundary}\n`)) malformed("its lines end in LF alone, and multipart needs CR LF");
    malformed((error as Error).message.toLowerCase());
  }
}

/** Browsers write these three characters of a name as `%XX`, and no others. */
function unescapeName(name: string | undefined): string | undefined {
  return name?.replace(/%22|%0D|%0A/g, decodeURIComponent);
}

/** The `UTF-8''na%C3%AFve.txt` of RFC 8187, which some libraries send. */
function extendedName(value: string | undefined): string | undefined {
  return value && percentDecode(value.replace(/^[^']*'[^']*'/, ""), (bytes) => bytes.toString("latin1"));
}

function malformed(reason: string): never {
  throw new ErrorStop(400, `The multipart form cannot be read: ${reason}.`);
}
