import { charsetName, decoderFor, decodeStrictUtf8, decodeUnlabelled } from "../../text/charsets.ts";
import { parseHeaderValue, type HeaderValue } from "../../text/header-value.ts";
import { percentDecodeBytes } from "../../text/percent.ts";
import type { Pair } from "./fields.ts";
import { formDecoder } from "./form-charset.ts";
import { enforceLimit, type Limits } from "./limits.ts";
import { malformed, splitParts, type Part } from "./mime-parts.ts";

/** A file that a visitor sent. */
export interface Upload {
  /** The name of the form's field. */
  name: string;
  /** As the browser gave it. It is the visitor's text, so never use it as a path. */
  filename: string;
  /**
   * Such as `image/png`. In `request.uploads` it is what the browser claims. The `upload` rule judges it by the
   * content.
   */
  type: string;
  /** In bytes. */
  size: number;
  /** The file, byte for byte. */
  content: Buffer;
}

/** Text that named its own charset and has been read, or else bytes, which wait for the charset of the form. */
type Text = string | Buffer;

interface Entry {
  name: Text;
  /** A field's text, or a file's name. */
  value: Text;
  file?: Omit<Upload, "name" | "filename">;
}

/** Reads a multipart/form-data body (RFC 7578). */
export function readMultipart(
  body: Buffer,
  { parameters }: HeaderValue,
  limits: Limits,
  utf8Only = false,
): { pairs: Pair[]; uploads: Upload[] } {
  const fields: Entry[] = [];
  const files: Required<Entry>[] = [];
  let textBytes = 0;
  for (const part of splitParts(body, parameters.get("boundary"))) {
    for (const { name, value, file } of entriesOf(part, utf8Only)) {
      if (!file) {
        enforceLimit(limits, "textBytes", (textBytes += name.length + part.content.length));
        enforceLimit(limits, "fields", fields.push({ name, value }));
      } else if (value.length > 0 || file.size > 0) {
        // Otherwise this is a file input in which nothing was chosen.
        enforceLimit(limits, "uploads", files.push({ name, value, file }));
      }
    }
  }

  const unread = (text: Text): string => (typeof text === "string" ? "" : text.toString("latin1"));
  const samples = [...fields, ...files].map(({ name, value }): Pair => [unread(name), unread(value)]);
  const decode = formDecoder(samples, parameters.get("charset"), utf8Only);
  const read = (text: Text): string => (typeof text === "string" ? text : decode(unread(text)));
  return {
    pairs: fields.map(({ name, value }) => [read(name), read(value)]),
    uploads: files.map(({ name, value, file }) => ({ name: read(name), filename: read(value), ...file })),
  };
}

function* entriesOf(part: Part, utf8Only: boolean): Generator<Entry> {
  const name = dispositionText(part, "name") ?? malformed("one of its parts has no name");
  const filename = dispositionText(part, "filename");
  const type = parseHeaderValue(part.headers.get("content-type") ?? "");
  if (filename !== undefined) {
    yield { name, value: filename, file: fileOf(part) };
  } else if (type.value === "multipart/mixed") {
    // The old way to send several files for one field (section 4.3).
    for (const inner of splitParts(part.content, type.parameters.get("boundary"))) {
      yield { name, value: dispositionText(inner, "filename") ?? "", file: fileOf(inner) };
    }
  } else {
    const decode = utf8Only ? undefined : labelledDecoder(type.parameters.get("charset"));
    const readName = decode && typeof name !== "string" ? (decodeStrictUtf8(name) ?? decode(name)) : name;
    yield { name: readName, value: decode?.(part.content) ?? part.content };
  }
}

function fileOf({ headers, content }: Part): Entry["file"] {
  return {
    type: headers.get("content-type")?.trim() ?? "application/octet-stream",
    size: content.length,
    content,
  };
}

/** Undefined for a label that tells nothing. Libraries put US-ASCII on whatever they are given. */
function labelledDecoder(label: string | undefined): ((bytes: Buffer) => string) | undefined {
  return label && charsetName(label) && !/ascii$/i.test(label) ? decoderFor(label) : undefined;
}

/** The `name` or `filename` of a part's Content-Disposition. */
function dispositionText({ headers }: Part, key: string): Text | undefined {
  const { parameters } = parseHeaderValue(headers.get("content-disposition") ?? "");
  const extended = parameters.get(`${key}*`) || joinSections(parameters, key);
  if (extended) {
    // The `UTF-8''na%C3%AFve.txt` of RFC 8187, which some libraries send.
    const [prefix = "", charset] = /^([^']*)'[^']*'/.exec(extended) ?? [];
    const bytes = Buffer.from(percentDecodeBytes(extended.slice(prefix.length)), "latin1");
    return (labelledDecoder(charset) ?? decodeUnlabelled)(bytes);
  }
  // Browsers write these three characters of a name as `%XX`, and no others.
  const plain = parameters.get(key)?.replace(/%22|%0D|%0A/g, decodeURIComponent);
  return plain === undefined ? undefined : Buffer.from(plain, "latin1");
}

/** Mail libraries fold a long name into `filename*0`, `filename*1`, …, with a last `*` if encoded (RFC 2231). */
function joinSections(parameters: Map<string, string>, key: string): string {
  let joined = "";
  for (let index = 0; ; index++) {
    const literal = parameters.get(`${key}*${index}`)?.replaceAll("%", "%25").replaceAll("'", "%27");
    const section = parameters.get(`${key}*${index}*`) ?? literal;
    if (section === undefined) return joined;
    joined += section;
  }
}
