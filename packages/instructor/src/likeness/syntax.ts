import { basename, extname } from "node:path";
import { isBuilt } from "@cgi-lab/cli/internal/run/build/bundle.ts";
import { guessLanguage, parseShebang } from "@cgi-lab/cli/internal/run/host/interpreter.ts";
import { LANGUAGES, type CommentStyle } from "@cgi-lab/cli/internal/run/host/languages.ts";

/** All that likeness needs to know of a language. */
export interface Syntax {
  /** Its commands and its files' endings. */
  names: readonly string[];
  comments: readonly RegExp[];
}

/** Not the `$#list` of Perl, the `${#text}` of the shell or the `&#39;` of HTML. */
const HASH = /(?<![$&]|\$\{)#.*/;
/** Not the middle of an address. */
const SLASHES = /(?<!https?:)\/\/.*/;
/** Not the middle of a media type or a pattern. */
const SLASH_STAR = block(/(?<![*\\])\/\*/, /\*\//);
const POD = block(/^=[a-z]/, /^=(?:cut|end).*/);
const AFTER_THE_END = /^__END__$[^]*/;
/** Python's string that starts a statement: the line before it does not end in a bracket, a comma or an operator. */
const DOCSTRINGS = [/"{3}/, /'{3}/].map((quotes) =>
  block(new RegExp(`^[ \\t]*(?=${quotes.source})(?<![(,=+\\\\]\\s*)...`), quotes),
);

/** One that is never closed runs to the end of the text. */
function block(start: RegExp, end: RegExp): RegExp {
  return new RegExp(`${start.source}[^]*?(?:${end.source}|(?![^]))`);
}

function syntax(names: string, ...comments: RegExp[]): Syntax {
  return { names: names.split(" "), comments };
}

const PATTERNS: Record<CommentStyle, RegExp[]> = {
  "#": [HASH],
  "//": [SLASHES],
  "/* */": [SLASH_STAR],
  pod: [POD, AFTER_THE_END],
  docstring: DOCSTRINGS,
  "#if 0": [block(/^#if 0/, /^#e(?:ndif|lse)/)],
};

const SCRIPT = syntax("cgi fcgi awk r jl ex exs nim ps1", HASH);

export const SYNTAXES = [
  ...LANGUAGES.map(({ commands, extensions, comments }) => ({
    names: [...commands, ...extensions.map((extension) => extension.slice(1))],
    comments: comments.flatMap((style) => PATTERNS[style]),
  })),
  // No host starts these as they are, but they are handed in, and so compared.
  SCRIPT,
  syntax("ts mts cts tsx cs java go rs kt swift scala d dart", SLASHES, SLASH_STAR),
  syntax("h hpp", SLASHES, SLASH_STAR, ...PATTERNS["#if 0"]),
  syntax("lua", block(/--\[\[/, /\]\]/), /--.*/),
  syntax("hs runghc runhaskell", block(/\{-/, /-\}/), /--.*/),
  syntax("lisp scm rkt clj sbcl guile racket", /;.*/),
];

/** Libraries that students hand in beside their work, and what a handout or a tool puts there. */
const NOT_OWN_WORK = [
  /^(cgi[-_]?(lib|helper)\b.*|cgi\.pm|ncgi\.tcl|cgic\.[ch]|jquery.*|bootstrap.*)$/i,
  /(\.min\.js|\.(test|config|d)\.\w+|checks\.ts)$/,
];

/** Undefined for a file that is not a student's own code. */
export function syntaxOf(path: string, text: string): Syntax | undefined {
  if (NOT_OWN_WORK.some((pattern) => pattern.test(basename(path))) || isBuilt(text)) return undefined;
  const command = parseShebang(text.trimStart())?.command;
  const ending = extname(path).slice(1).toLowerCase();
  const guess = ["", "cgi", "fcgi"].includes(ending) ? guessLanguage(path, text) : undefined;
  const clues = [command, guess].map((name) => name?.replace(/[\d.]+$/, ""));
  const [known] = [...clues, ending].flatMap((clue) =>
    SYNTAXES.filter(({ names }) => names.includes(clue ?? "")),
  );
  return known ?? (command === undefined ? undefined : SCRIPT);
}
