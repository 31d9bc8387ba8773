import { BLOCKED, SLOT, textOf, type Escape } from "./text.ts";

/** How to escape each value in a stylesheet or a `style` attribute, in order. */
export function escapesInStyle(css: string): Escape[] {
  /** The present rule or declaration so far, without its comments and finished strings. */
  let open = "";
  return css
    .split(SLOT)
    .slice(0, -1)
    .map((piece) => {
      open = withoutStrings((open + piece).replace(/\/\*[^]*?\*\//g, ""));
      if (/["']/.test(open)) return inCss((text) => text.replace(/[\\"'<\n\r\f]/g, hexEscape));
      if (/url\([^)]*$/i.test(open)) return inCss((text) => text.replace(/[\\"'<()\s]/g, hexEscape));
      open = open.split(/[;{}]/).at(-1) ?? "";
      if (!open.includes(":")) return inCss(amongRules);
      // As in `color: red${more}`, where the program's own value is complete.
      const isComplete = /[\w%)]$/.test(piece);
      return inCss((text) => (isComplete && text.startsWith(";") ? amongRules : inDeclaration)(text));
    });
}

/** Old browsers ran script from a style in these two ways. */
function inCss(escape: (text: string) => string): Escape {
  return (value) => (/javascript:|expression\(/i.test(textOf(value)) ? BLOCKED : escape(textOf(value)));
}

/** The value of one property. It cannot start another. */
function inDeclaration(text: string): string {
  const bare = withoutStrings(text.replace(/\burl\([\w:/.,;+=%?&#~-]*\)|;\s*$/g, " "));
  return /[;{}"']|\/\*/.test(bare) || /[\\<\n\r\f]/.test(text) ? BLOCKED : text;
}

/** Whole rules or declarations. */
function amongRules(text: string): string {
  return text.replaceAll("<", hexEscape);
}

function withoutStrings(css: string): string {
  return css.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, "");
}

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}
