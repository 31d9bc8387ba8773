import { html, Html, render, unsafeHtml } from "../values/html/html.ts";
import { endPage, pageTop } from "../values/html/frame.ts";
import { charsetName, encodeWindows1252, isAscii } from "../text/charsets.ts";
import type { Body } from "../values/response/reply.ts";

export function defaultType(body: Body | undefined): string {
  if (body instanceof Uint8Array) return "application/octet-stream";
  return typeof body === "string" ? "text/plain; charset=utf-8" : "text/html; charset=utf-8";
}

export function asText(body: Body): string {
  return body instanceof Uint8Array ? Buffer.from(body).toString() : body.toString();
}

/** In a page, everything but markup is text, and is escaped. */
export function asMarkup(pieces: readonly Body[]): string {
  return render(pieces.map((piece) => (piece instanceof Html ? piece : asText(piece))));
}

/** Makes one page of what the program printed, what it returned, and its warnings. */
export function composePage(
  printed: readonly Body[],
  returned: Body | undefined,
  foot: readonly Body[],
  scriptPath: string,
): string {
  // Text from before the first markup is a stray console.log. Before the doctype it would spoil the page.
  const firstMarkup = printed.findIndex((piece) => piece instanceof Html);
  const stray = firstMarkup < 0 ? printed : printed.slice(0, firstMarkup);
  const strayMarkup = stray.length > 0 ? `<pre>${asMarkup(stray)}</pre>\n` : "";
  const printedMarkup = asMarkup(printed.slice(stray.length));
  const returnedMarkup = returned instanceof Uint8Array ? asText(returned) : render(returned);

  let markup: string;
  if (returned === undefined && firstMarkup < 0) {
    const content = strayMarkup
      ? unsafeHtml(strayMarkup)
      : html`<p>The program printed nothing. Did it forget to return its page?</p>`;
    markup = render([pageTop({}, scriptPath), content, endPage()]);
  } else if (printed.length === 0) {
    markup = returnedMarkup;
  } else if (isDocument(returnedMarkup)) {
    markup = insertAtTop(returnedMarkup, strayMarkup + printedMarkup);
  } else {
    markup = insertAtTop(printedMarkup + returnedMarkup, strayMarkup);
  }
  return insertAtFoot(markup, asMarkup(foot));
}

function isDocument(markup: string): boolean {
  return /^\s*<(!doctype|html)/i.test(markup);
}

function insertAtTop(markup: string, extra: string): string {
  if (extra === "") return markup;
  const opening = /<main\b[^>]*>\n?/i.exec(markup) ?? /<body\b[^>]*>\n?/i.exec(markup);
  const place = opening ? opening.index + opening[0].length : 0;
  return markup.slice(0, place) + extra + markup.slice(place);
}

export function insertAtFoot(markup: string, extra: string): string {
  if (extra === "") return markup;
  const place = /<\/(main|body)>/i.exec(markup)?.index ?? markup.length;
  return markup.slice(0, place) + extra + markup.slice(place);
}

/** Text goes out in the charset that the headers promise. */
export function encodeText(text: string, charset: string | undefined, isPage: boolean): Buffer {
  if (!charset || /^utf-?8$/i.test(charset) || isAscii(text)) return Buffer.from(text);
  if (charsetName(charset) !== "windows-1252") {
    throw new Error(`Cannot write text as ${charset}: use UTF-8, or encode the text yourself and send bytes`);
  }
  return encodeWindows1252(text, (character) => (isPage ? `&#${character.codePointAt(0) ?? 0};` : "?"));
}
