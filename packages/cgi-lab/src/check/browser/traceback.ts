import { LANGUAGES } from "../../run/host/languages.ts";
import { parseDocument } from "../../base/document.ts";

const MAX_LENGTH = 1200;

/** The report of a program's death that its page shows, as text. */
export function tracebackIn(body: string): string | undefined {
  const start = LANGUAGES.map(({ deathInPage }) => (deathInPage ? body.search(deathInPage) : -1)).find(
    (at) => at >= 0,
  );
  if (start === undefined) return undefined;
  // Python's cgitb repeats its long report in plain words, in a comment at the end.
  const plain = body.lastIndexOf("Traceback (most recent call last)");
  const { text } = parseDocument(body.slice(Math.max(start, plain)));
  return text.slice(0, MAX_LENGTH).replace(/[^\s"]*\/cgi-bin\//g, "");
}
