import type { Syntax } from "./syntax.ts";

export interface Token {
  text: string;
  /** It may have been renamed, so only its pattern of use counts. */
  isName: boolean;
  line: number;
}

/** Reserved in nearly every language. Any other word may be a name in one of them, as `in` and `set` are in C. */
const KEYWORDS = new Set(["if", "else", "for", "while", "return", "break", "continue"]);

/** What a formatter adds, drops or swaps. */
const LAYOUT = new Set(String.raw`; , { } \ " ' \" \' \n \r \t my let const var`.split(" ")).add("`");

const STRINGS = [
  /"""[^]*?"""|'''[^]*?'''/,
  // These end with their line, so a stray quote in a pattern or a here-document misleads only that far.
  /"(?:\\.|[^"\\\n])*"/,
  /'(?:\\.|[^'\\\n])*'/,
];
/** A word, an escape or any other sign. */
const PIECE = /[$@]?[\p{L}\p{N}_]+|\\["'nrt]|\S|\n/gu;
const NAME = /^([$@].|[\p{L}_])/u;
const VARIABLE = /^[$@]./;

/** A program without its comments and layout. */
export function* tokensOf(source: string, { comments }: Syntax): Generator<Token> {
  const text = source.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const scanner = new RegExp(`(${anyOf(comments)})|(${anyOf(STRINGS)})|${PIECE.source}`, "gmu");
  let line = 1;
  for (const [found, comment, string] of text.matchAll(scanner)) {
    if (string) yield* tokensInString(string, line);
    if (comment || string || found === "\n") line += found.split("\n").length - 1;
    else if (!LAYOUT.has(found))
      yield { text: found, isName: NAME.test(found) && !KEYWORDS.has(found), line };
  }
}

/** A string's words count as they are, but for the variables in it: `$name`, `${name}` and `{name}`. */
function* tokensInString(string: string, line: number): Generator<Token> {
  let depth = 0;
  for (const [text] of string.matchAll(PIECE)) {
    if (text === "{") depth++;
    else if (text === "}") depth = Math.max(0, depth - 1);
    else if (text === "\n") line++;
    else if (!LAYOUT.has(text)) yield { text, isName: (depth > 0 ? NAME : VARIABLE).test(text), line };
  }
}

function anyOf(patterns: readonly RegExp[]): string {
  return patterns.map(({ source }) => source).join("|");
}
