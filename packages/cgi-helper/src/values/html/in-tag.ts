import { escapesInScript } from "./in-script.ts";
import { escapesInStyle } from "./in-style.ts";
import { escapeInUrl } from "./in-url.ts";
import { andThen, BLOCKED, escapeHtml, markupOf, SLOT, textOf, unescapeHtml, type Escape } from "./text.ts";

const URLS = "href src action formaction data poster cite background ping xlink:href to from values".split(
  " ",
);
const ACTIVE_ELEMENTS = "script style iframe frame object embed base meta link animate set".split(" ");

export function kindOfAttribute(spelling: string): "script" | "style" | "url" | "page" | "text" {
  const name = spelling.toLowerCase();
  if (name.startsWith("on") && !["one", "once", "only", "online"].includes(name)) return "script";
  if (name === "style") return "style";
  if (name === "srcdoc") return "page";
  return URLS.includes(name) ? "url" : "text";
}

/** Calls `escapeFor` with what stands on either side of each value in `text`. */
export function eachSlot(
  text: string,
  escapeFor: (lead: string, rest: string, followsValue: boolean) => Escape,
): Escape[] {
  const pieces = text.split(SLOT);
  return pieces
    .slice(1)
    .map((_, index) =>
      escapeFor(
        pieces.slice(0, index + 1).join(""),
        pieces.slice(index + 1).join(""),
        index > 0 && pieces[index] === "",
      ),
    );
}

/** How to escape each value between an attribute's quotes. */
export function escapesInAttribute(element: string, name: string, markup: string): Escape[] {
  const kind = kindOfAttribute(name);
  if (kind === "text")
    return markup
      .split(SLOT)
      .slice(1)
      .map(() => asText);
  const text = unescapeHtml(markup);
  if (kind === "page") return eachSlot(text, asPage);
  if (kind === "style") return escapesInStyle(text).map(betweenQuotes);
  if (kind === "script") return escapesInScript(text).map(betweenQuotes);
  if (!text.trimStart().toLowerCase().startsWith("javascript:"))
    return eachSlot(text, (_, rest, followsValue) => betweenQuotes(escapeInUrl(element, rest, followsValue)));
  return escapesInScript(text.replace(/%2[27]/g, decodeURIComponent)).map((escape) =>
    betweenQuotes(andThen(escape, inScriptUrl)),
  );
}

/** The browser decodes a `javascript:` URL and runs it. If that gives a string, it becomes the page. */
function inScriptUrl(code: string, before: string): string {
  const isResult = code.startsWith('"') && /^\s*javascript:\s*$/i.test(before);
  return (isResult ? "void " : "") + code.replaceAll("%", "%25");
}

function asText(value: unknown): string {
  return escapeHtml(textOf(value));
}

function betweenQuotes(escape: Escape): Escape {
  return andThen(escape, (text, before) => {
    const markup = escapeHtml(text);
    // After the & of a query, "#39;" would complete an entity.
    const entity = before.includes("&") && /&#?\w*$/.exec(before)?.[0];
    if (!entity || !markup || !/^&(#|\w+;|quot)/i.test(entity + markup)) return markup;
    return `&#${markup.charCodeAt(0)};${markup.slice(1)}`;
  });
}

/** `srcdoc` holds a page of its own, so its values are escaped once for that page and once for the attribute. */
function asPage(lead: string): Escape {
  if (/<(script|style|[^>]*$)/i.test(lead))
    throw new Error('Make the inner page by itself: srcdoc="${html`...`}"');
  return Object.assign((value: unknown) => escapeHtml(markupOf(value)), { holds: "page" as const });
}

/** For `<h${level}>` and `<option${" selected"}>`: the rest of a harmless element's name, then harmless attributes. */
export function escapeInTagName(lead: string, rest: string): Escape {
  return (value, before) => {
    const text = textOf(value);
    // As in `<${limit}`, where no tag starts at all.
    if (before === "" && /^[^a-z/!?]/i.test(text) && !/<\w/.test(rest)) return escapeHtml(text);
    const whole = before + text + rest;
    const name = /^[\w-]*/.exec(whole)?.[0] ?? "";
    const isSafeName = name === lead + rest || !ACTIVE_ELEMENTS.includes(name.toLowerCase());
    const attributes = whole.slice(name.length);
    if (isSafeName && /^([ \t\n]|$)/.test(attributes) && areHarmless(attributes)) return text;
    return before === "" ? BLOCKED : "";
  };
}

/** For `<input ${"checked"}>`: attributes that can neither run nor fetch anything. */
export function escapeAmongAttributes(_lead: string, rest: string): Escape {
  return (value, before) => (areHarmless(before + textOf(value) + rest) ? textOf(value) : "");
}

/** For `data-${key}="..."`: a name of the kind for which the attribute's value is escaped. */
export function escapeInAttributeName(lead: string, rest: string): Escape {
  return (value, before) => {
    const text = textOf(value);
    const words = (before + text + rest).split(" ");
    const name = words.pop() ?? "";
    const isSameKind = /^[\w:.-]+$/.test(name) && kindOfAttribute(name) === kindOfAttribute(lead + rest);
    return isSameKind && areHarmless(words.join(" ")) ? text : BLOCKED;
  };
}

function areHarmless(attributes: string): boolean {
  const attribute = /[ \t\n]*([\w:.-]+)(?:="[^"<>]*"|='[^'<>]*'|=[^\s"'<>=]+)?(?:[ \t\n]+|$)/gy;
  const others = attributes.replace(attribute, (all, name: string) =>
    kindOfAttribute(name) === "text" ? "" : all,
  );
  return /^[ \t\n]*$/.test(others);
}
