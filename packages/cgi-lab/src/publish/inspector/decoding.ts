import { isUtf8 } from "node:buffer";
import { html, type Html } from "cgi-helper";
import { printable, shorten } from "../../base/text.ts";

const MAX_ROWS = 40;
// What windows-1252 has at 0x80 to 0x9F comes out right only from a streaming decoder on Node 20.
const WINDOWS = new TextDecoder("windows-1252");

/** The four steps from `a=1+2&b=%E2%82%AC` to names and values, with what each step is about to change marked. */
export function decodingSteps(encoded: string): Html {
  const parts = encoded.split("&").filter(Boolean);
  const rows = parts.slice(0, MAX_ROWS).map((part) => {
    const [name = "", ...rest] = part.split("=");
    const split = [name, rest.join("=")];
    const spaced = split.map((text) => text.replaceAll("+", " "));
    const cells = [
      box(part, /(?<=^[^=]*)=/),
      split.map((text) => box(text, /\+/)),
      spaced.map((text) => box(text, /%[\da-f]{2}/i)),
    ];
    cells.push(spaced.map((text) => box(unescapeBytes(text), /(?!)/)));
    return html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`;
  });
  return html`<p class="whole">${box(encoded, /&/)}</p>
<table class="steps"><thead><tr>${STEPS.map((step) => html`<th scope="col">${step}</th>`)}</tr></thead>
<tbody>${rows}</tbody></table>
${parts.length > MAX_ROWS && html`<div class="soft">And ${parts.length - MAX_ROWS} more fields.</div>`}`;
}

const STEPS = ["1. Split at &", "2. Split at =", "3. + is a space", "4. %XX is a byte"];

function box(text: string, marked: RegExp): Html {
  const pieces = printable(shorten(text, 400)).split(new RegExp(`(${marked.source})`, marked.flags));
  return html`<code class="piece">${pieces.map((piece, at) => (at % 2 === 1 ? html`<mark>${piece}</mark>` : piece))}</code>`;
}

function unescapeBytes(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll("%", ""), "hex");
    return isUtf8(bytes) ? bytes.toString() : WINDOWS.decode(bytes, { stream: true });
  });
}
