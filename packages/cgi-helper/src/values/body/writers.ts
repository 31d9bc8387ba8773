import { parseHeaderValue } from "../../text/header-value.ts";
import type { Variables } from "../request/variables.ts";
import type { ResponseHeaders } from "../response/headers.ts";
import type { Body } from "../response/reply.ts";
import { PageWriter } from "./page-writer.ts";
import { encodeText, type BodyWriter, type Note } from "./writer.ts";

export function defaultType(body: Body | undefined): string {
  if (body instanceof Uint8Array) return "application/octet-stream";
  return typeof body === "string" ? "text/plain; charset=utf-8" : "text/html; charset=utf-8";
}

/** The writer for the type that the headers give. `notes` may still grow. */
export function bodyWriterFor(
  headers: ResponseHeaders,
  notes: readonly Note[],
  variables: Variables,
): BodyWriter {
  const type = parseHeaderValue(headers.get("Content-Type") ?? "");
  const charset = type.parameters.get("charset");
  if (type.value === "text/html") return new PageWriter(charset, notes, variables);

  const isPlainText = type.value === "text/plain";
  const part = (pieces: readonly Body[]): Buffer =>
    Buffer.concat(
      pieces.map((piece) =>
        piece instanceof Uint8Array ? piece : encodeText(piece.toString(), charset, () => "?"),
      ),
    );
  const last = (pieces: readonly Body[]): Buffer =>
    part(isPlainText ? [...pieces, ...notes.map((note) => note.text)] : pieces);
  return {
    takesStrayText: isPlainText && !headers.has("Content-Disposition"),
    whole: (printed, returned = "") => last([...printed, returned]),
    part,
    last,
    ending: (notice) => (notice && isPlainText ? `\n${notice.text}` : undefined),
  };
}
