const SINGLE: Record<string, string> = { n: "\n", t: "\t", r: "\r", "\n": "" };

/**
 * A template's text. JavaScript drops a backslash that starts no escape, as in `\d`, and the whole text where it
 * starts a wrong one, as in `C:\users` or CSS's `\2022`. Here both stay as they were written.
 */
export function stringsOf(template: TemplateStringsArray): readonly string[] {
  const { raw } = template as Partial<TemplateStringsArray>;
  return raw ? raw.map((text) => (text.includes("\\") ? readEscapes(text) : text)) : template;
}

function readEscapes(raw: string): string {
  const escape = /\\(u[\da-fA-F]{4}|u\{[\da-fA-F]{1,5}\}|x[\da-fA-F]{2}|[ntr\n\\`${}'"])/g;
  return raw.replace(escape, (_, escaped: string) => {
    if (escaped.length === 1) return SINGLE[escaped] ?? escaped;
    return String.fromCodePoint(Number.parseInt(escaped.replace(/[ux{}]/g, ""), 16));
  });
}
