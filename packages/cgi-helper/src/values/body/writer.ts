import { charsetName, encodeWindows1252, isAscii } from "../../text/charsets.ts";
import type { Html } from "../html/html.ts";
import type { Body } from "../response/reply.ts";

/** Something for the foot of a response, as it looks in a page and in plain text. */
export interface Note {
  markup: Html;
  text: string;
}

/** Turns what a program printed and returned into the bytes of one kind of body. */
export interface BodyWriter {
  /** Whether what was printed can join what was returned without spoiling it. */
  readonly takesStrayText: boolean;
  whole(printed: readonly Body[], returned: Html | string | undefined): Buffer;
  /** For a body that is sent bit by bit. */
  part(pieces: readonly Body[]): Buffer;
  last(pieces: readonly Body[]): Buffer;
  /** What finishes a body that was broken off. */
  ending(notice?: Note): Body | undefined;
}

export function asText(body: Body): string {
  return body instanceof Uint8Array ? Buffer.from(body).toString() : body.toString();
}

/** Text goes out in the charset that the headers promise. */
export function encodeText(
  text: string,
  charset: string | undefined,
  standIn: (character: string) => string,
): Buffer {
  if (!charset || charset === "utf-8" || isAscii(text) || /^utf-?8$/i.test(charset)) return Buffer.from(text);
  if (charsetName(charset) !== "windows-1252") {
    throw new Error(`Cannot write text as ${charset}: use UTF-8, or encode the text yourself and send bytes`);
  }
  return encodeWindows1252(text, standIn);
}
