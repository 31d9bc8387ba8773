import { canRun } from "./in-url.ts";
import { andThen, BLOCKED, escapeHtml, markupOf, SLOT, textOf, type Escape } from "./text.ts";

/** How to escape each value in a piece of JavaScript, in order. */
export function escapesInScript(code: string): Escape[] {
  const escapes: Escape[] = [];
  /** What will end the present string, comment or regular expression. Empty in code. */
  let closer = "";
  /** For each open brace, the closer that applies again after it. */
  const braces: string[] = [];
  /** For each open bracket, whether a statement follows it, as after `if (…)`. */
  const brackets: boolean[] = [];
  /** The end of the code so far, with 0 for each literal. */
  let previous = "";
  let statementStart = 0;

  for (let at = 0; at < code.length; at++) {
    const character = code.charAt(at);
    const comes = (text: string): boolean => code.startsWith(text, at);
    if (character === SLOT) {
      const statement = code.slice(statementStart, at);
      escapes.push(closer ? inLiteral(closer, statement) : inCode(previous.trimEnd(), statement));
      if (!closer) previous = "0";
    } else if (closer === "\n") {
      // The line break is read again, as code.
      if (comes(closer)) [at, closer] = [at - 1, ""];
    } else if (closer === "*/") {
      if (comes(closer)) [at, closer] = [at + 1, ""];
    } else if (closer) {
      if (comes(`\\${SLOT}`)) throw new Error("In a script, a backslash cannot come just before ${...}");
      if (character === "\\") at++;
      else if (closer === "`" && comes("${")) {
        braces.push(closer);
        [at, closer, previous] = [at + 1, "", "("];
      } else if (closer === "/" && character === "[") closer = "]";
      else if (character === closer) closer = closer === "]" ? "/" : "";
    } else if (comes("//") || comes("<!--")) {
      closer = "\n";
    } else if (comes("/*")) {
      [at, closer] = [at + 1, "*/"];
    } else if ("'\"`".includes(character) || (character === "/" && valueMayFollow(previous.trimEnd()))) {
      [closer, previous] = [character, "0"];
    } else {
      if (character === ";" || (character === "\n" && breakEndsStatement(previous.trimEnd(), code.slice(at))))
        statementStart = at;
      if (character === "{") braces.push("");
      if (character === "}") closer = braces.pop() ?? "";
      if (character === "}" && !closer) statementStart = at;
      if (character === "(") brackets.push(/(?<![\w$.])(if|for|while) ?$/.test(previous));
      if (character === ")" && brackets.pop()) previous = ";";
      else previous = closer ? "0" : (previous + character).replace(/\s+$/, " ").slice(-12);
    }
  }
  return escapes;
}

/** Where a value may follow, a slash starts a regular expression. Elsewhere it divides. */
function valueMayFollow(previous: string): boolean {
  return (
    /(?<![\w$.])(return|typeof|case|in|of|else|void|throw)$/.test(previous) ||
    !/([\w$)\]\x80-\uffff]|\+\+|--)$/.test(previous)
  );
}

function breakEndsStatement(previous: string, rest: string): boolean {
  return /(^|[;{}])$/.test(previous) || (!valueMayFollow(previous) && /^\s*[\w$]/.test(rest));
}

/** Outside quotes a value is data: JSON as it is, and any other text as a string. */
function inCode(previous: string, statement: string): Escape {
  const isInList = previous.endsWith("[");
  const isInArguments = /[(,]$/.test(previous);
  // As in document.${form}.submit(). A value can choose no more here than it can between [ and ].
  const isInName = /[\w$]$|[\w$)\]]\.$/.test(statement);
  const needsValue = !isInList && valueMayFollow(previous) && !/(^|[{};])$/.test(previous);
  const escape: Escape = (value) => {
    if (isData(value)) return JSON.stringify(value);
    const text = textOf(value);
    if (text === "" && !needsValue) return "";
    if (isInName && /^\w*$/.test(text)) return text;
    if (isInArguments && /^[\d., -]+$/.test(text) && isJson(`[${text}]`)) return text;
    if (typeof value === "number" || typeof value === "bigint") return text;
    if (typeof value === "string" && isJson(isInList ? `[${text}]` : text)) return text;
    return value === undefined ? "undefined" : JSON.stringify(value);
  };
  return writesMarkup(statement) ? andThen(escape, (data) => data.replace(/[<>&]/g, escapeHtml)) : escape;
}

/** An empty list may as well be a list of no markup. */
function isData(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return typeof value === "object" && value !== null && !(value instanceof Promise);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function inLiteral(closer: string, statement: string): Escape {
  const lead = statement.slice(-3);
  const read = writesMarkup(statement) ? markupOf : startsAddress(statement) ? addressOf : textOf;
  const isPattern = closer === "/" || closer === "]";
  const special = isPattern ? "^$.*+?()[]{}|/-" : closer === "`" ? "`${" : closer;
  // After these, even a letter could complete </script, <!--, a percent-encoded quote or, in SVG, an entity.
  const startsMarkup = /(<[/!]?-?|%\w?)$/.test(lead);
  const escape: Escape = (value) => {
    const text = read(value);
    const joinsLead = startsMarkup || (lead.endsWith("&") && /^(#|\w+;|quot)/i.test(text));
    const escaped = text.replace(/[^]/g, (character, index: number) =>
      character < " " || `\\\u2028\u2029${special}`.includes(character) || (index === 0 && joinsLead)
        ? unicodeEscape(character)
        : character,
    );
    // Two slashes with nothing between them would start a comment.
    return escaped || (closer === "/" ? "(?:)" : "");
  };
  escape.holds = "string";
  return escape;
}

/** Whether the statement hands its text to the page, which reads it as HTML. */
function writesMarkup(statement: string): boolean {
  return /\.(inner|outer)HTML\s*\+?=[^=]|(\.insertAdjacentHTML|document\.write(ln)?)\s*\(/.test(statement);
}

/** Whether the statement has just opened a string to which it sends the browser. */
function startsAddress(statement: string): boolean {
  return /(\b(location|href)\s*=|\b(location\.\w+|open)\s*\()\s*['"`]$/.test(statement);
}

function addressOf(value: unknown): string {
  return canRun(textOf(value)) ? `about:${BLOCKED}` : textOf(value);
}

/** In a `<script>` element entities mean nothing, so what HTML would notice is escaped JavaScript's way. */
export function hideFromHtml(code: string): string {
  return code.replace(/[<>&]/g, unicodeEscape);
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
