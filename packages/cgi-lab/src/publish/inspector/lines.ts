import { html, type Content, type Html } from "cgi-helper";
import { bytesAsText, plural, printable } from "../../base/text.ts";
import { MAX_KEPT_BYTES } from "./trip.ts";

/** What browsers and servers add by themselves, and a first lecture can do without. */
const ROUTINE_HEADER =
  /^(accept-.*|sec-.*|connection|keep-alive|user-agent|upgrade-insecure-requests|origin|referer|dnt|priority|pragma|date|x-content-type-options)$/i;

export const BLANK_LINE = html`<div><mark class="blank">blank line: the header ends</mark></div>`;

export function isRoutine(name: string, value: string): boolean {
  if (/^accept$/i.test(name)) return /text\/html|\*\/\*/.test(value);
  if (/^cache-control$/i.test(name)) return value === "max-age=0";
  return ROUTINE_HEADER.test(name);
}

/** Lines of which the routine ones are folded away. */
export function foldRoutine(lines: readonly { line: Html; routine: boolean }[], noun: string): Content {
  const shown = lines.filter(({ routine }) => !routine).map(({ line }) => line);
  const folded = lines.filter(({ routine }) => routine).map(({ line }) => line);
  return [shown, folded.length > 0 && fold(plural(folded.length, `more ${noun}`), folded)];
}

function fold(summary: string, content: Content): Html {
  return html`<details><summary>${summary}</summary>${content}</details>`;
}

export function textLines(bytes: Buffer): Html[] {
  const lines = bytes.length === 0 ? [] : printable(bytesAsText(bytes)).replace(/\n$/, "").split("\n");
  // A body is what is left of the kept bytes after its header.
  if (bytes.length >= MAX_KEPT_BYTES - 1024) lines.push("… (only the start was kept)");
  return lines.map((line) => html`<div>${line}</div>`);
}

/** A header, a blank line and a body, from a program or from the server. */
export function messageLines(bytes: Buffer): Content {
  const blank = /^\r?\n|\n\r?\n/.exec(bytes.toString("latin1"));
  if (!blank) return [textLines(bytes), html`<div class="bad">No blank line: the header never ends.</div>`];
  const head = printable(bytesAsText(bytes.subarray(0, blank.index)).trimEnd());
  const headers = head.split("\n").map((line) => {
    const [name = "", ...value] = line.split(":");
    return {
      line: html`<div><strong>${line}</strong></div>`,
      routine: isRoutine(name, value.join(":").trim()),
    };
  });
  return [
    foldRoutine(headers, "header"),
    BLANK_LINE,
    bodyLines(bytes.subarray(blank.index + blank[0].length)),
  ];
}

/** A page's stylesheet alone would fill the screen. */
function bodyLines(body: Buffer): Content {
  const text = body.toString("latin1");
  const start = /^<main\b/im.exec(text) ?? /^<body\b/im.exec(text);
  if (!start?.index) return textLines(body);
  const before = textLines(body.subarray(0, start.index));
  return [
    fold(`${plural(before.length, "line")} before ${start[0]}>`, before),
    textLines(body.subarray(start.index)),
  ];
}
