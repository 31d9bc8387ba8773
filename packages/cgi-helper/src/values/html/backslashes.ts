const SINGLE: Record<string, string> = { n: "\n", t: "\t", r: "\r", "\n": "" };

/**
 * A template's text. JavaScript drops a backslash that starts no escape, as in `\d`, and the whole text where it
 * starts a wrong one, as in `C:\users` or CSS's `\2022`. Here both stay as they were written.
 */
export function stringsOf(template: TemplateStringsArray): readonly string[] {
  const { raw } = template as Partial<TemplateStringsArray>;
  return raw
    ? raw.map((text, index) =>
        text.includes("\\") ? readEscapes(text, template[index] === undefined) : text,
      )
    : template;
}

function readEscapes(raw: string, hasWrongEscape: boolean): string {
  // Matched first, so that the \t and \n of C:\temp\new stay too. "Q:\nwhy" is no path.
  const windowsPath = /\b(?![AQ])[A-Zc]:(?!\\[ntr][^a-z])(?:\\\w[\w.-]+(?: [A-Z(][\w()]+)*)+/;
  // Whoever wrote ..\users\tom or \xi \times meant no escape by either.
  const kept = hasWrongEscape ? `${windowsPath.source}|(?<=[\\w. ])\\\\[ntr][a-z]` : windowsPath.source;
  const escape = /\\(u[\da-fA-F]{4}|u\{[\da-fA-F]{1,5}\}|x[\da-fA-F]{2}|[ntr\n\\`${}'"])/;
  return raw.replace(new RegExp(`${kept}|${escape.source}`, "g"), (text, escaped?: string) => {
    if (escaped === undefined) return text;
    if (escaped.length === 1) return SINGLE[escaped] ?? escaped;
    return String.fromCodePoint(Number.parseInt(escaped.replace(/[ux{}]/g, ""), 16));
  });
}
