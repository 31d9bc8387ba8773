// How the checks in checks.ts do their work.
import type { Page } from "@cgi-lab/cli/checks";

const CGI_NAME =
  /(?<![A-Z_])(?:(?:HTTP|REQUEST|SERVER|REMOTE|SCRIPT|CONTEXT)_[A-Z_]*[A-Z]|QUERY_STRING|DOCUMENT_ROOT|GATEWAY_INTERFACE)(?![A-Z_])/g;

/** By bytes, as most languages sort; with _ before the letters; or without it, as a dictionary does. */
const SORT_KEYS = [
  (name: string) => name,
  (name: string) => name.toLowerCase(),
  (name: string) => name.replaceAll("_", ""),
];

/** The page may also name a variable elsewhere, so it is enough that the sorted list can be found in it. */
function holdsSorted(shown: string[]): boolean {
  return SORT_KEYS.some((keyOf) => {
    const sorted = [...new Set(shown.map(keyOf))].sort();
    return (
      shown.map(keyOf).reduce((found, key) => found + Number(key === sorted[found]), 0) === sorted.length
    );
  });
}

export function expectSorted(page: Page): void {
  const shown = page.text.match(CGI_NAME) ?? [];
  page.expect(new Set(shown).size >= 4, "a list of variables", "The page names too few to tell their order.");
  // The browser's variables and the server's may be two lists.
  for (const isHeader of [true, false]) {
    const list = shown.filter((name) => name.startsWith("HTTP_") === isHeader);
    const at = list.findIndex((name, index) => name < (list[index - 1] ?? ""));
    const [first = "", second = ""] = list.slice(at - 1);
    const hint = `The page has ${first} just before ${second}. Sort the names before you print them.`;
    page.expect(holdsSorted(list), `${second} before ${first}`, hint);
  }
}

export const UPLOAD =
  '--x\r\nContent-Disposition: form-data; name="f"; filename="a.txt"\r\nContent-Type: text/plain\r\n\r\nabc\r\n--x--\r\n';
