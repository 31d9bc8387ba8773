import { percentEncode } from "../../text/percent.ts";
import { BLOCKED, textOf, unescapeHtml, type Escape } from "./text.ts";

const MEDIA = ["img", "image", "source", "video", "audio", "track", "link"];

/** How to escape a value in a URL of this element, where `rest` of the URL follows it. */
export function escapeInUrl(element: string, rest: string, followsValue: boolean): Escape {
  return (value, markupBefore) => {
    const text = textOf(value);
    const before = unescapeHtml(markupBefore);
    if (canRun(before + text + rest, element)) return `about:${BLOCKED}`;
    return before.includes("?") && !before.includes("#") ? inQuery(text, before, rest, followsValue) : text;
  };
}

/** Whether following or loading the URL could run script. */
export function canRun(url: string, element = ""): boolean {
  if (!url.includes(":")) return false;
  // Browsers skip spaces and control characters here. SVG's animations take a list of URLs.
  const plain = url.replace(/[^!-\uffff]/g, "").toLowerCase();
  if (element === "animate" && plain.includes("script:")) return true;
  if (/^(javascript|vbscript):/.test(plain)) return true;
  if (!plain.startsWith("data:") || MEDIA.includes(element)) return false;
  const isInert =
    /^data:(image\/(?!svg)\w+|audio\/\w+|video\/\w+|text\/(plain|csv|calendar|vcard)|application\/(json|pdf|octet-stream))?[;,]/;
  return element === "script" || !isInert.test(plain);
}

function inQuery(text: string, before: string, rest: string, followsValue: boolean): string {
  const field = before.slice(Math.max(before.indexOf("?"), before.lastIndexOf("&")) + 1);
  // Where a field would start, the value is some fields, already joined.
  if (field === "" && !rest.startsWith("=")) return text;
  // After a field that is complete, it may be more of them, or a fragment.
  const isComplete = followsValue || /\w$/.test(field);
  if (isComplete && /^(&[\w.[\]-]+=|#[\w-]+$)/.test(text)) return text;
  return /[&#+%;]|[^ -\uffff]| $/.test(text) && !isEncoded(text) ? percentEncode(text) : text;
}

/** Programs that call `encodeURIComponent` themselves must not have their text encoded twice. */
function isEncoded(text: string): boolean {
  try {
    return encodeURIComponent(decodeURIComponent(text)) === text;
  } catch {
    return false;
  }
}
