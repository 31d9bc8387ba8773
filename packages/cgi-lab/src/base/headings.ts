import { marked, type Token } from "marked";

export interface Heading {
  /** As it is written in the page. */
  text: string;
  anchor: string;
}

/** A Markdown page's headings, with the anchors that GitHub gives them. It numbers one that comes again. */
export function headingsIn(page: string): Heading[] {
  const headings: Heading[] = [];
  void marked.walkTokens(marked.lexer(page.replace(/^\ufeff/, "")), (token) => {
    if (token.type !== "heading") return;
    const slug = wordsOf(token)
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let n = 1; headings.some((other) => other.anchor === anchor); n++) anchor = `${slug}-${n}`;
    headings.push({ text: String(token.text), anchor });
  });
  return headings;
}

function wordsOf(token: Token): string {
  if (token.type === "html" || token.type === "image") return "";
  if ("tokens" in token && token.tokens) return token.tokens.map(wordsOf).join("");
  return token.type === "text" ? token.raw.replace(/&#?\w+;/g, "") : token.raw;
}
