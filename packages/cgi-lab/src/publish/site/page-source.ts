import { posix } from "node:path";
import { DomUtils, parseDocument } from "htmlparser2";

export type Element = ReturnType<typeof DomUtils.findAll>[number];
type Node = Element["children"][number];

export interface Link {
  element: Element;
  attribute: string;
  /** From the root of the site, without query or fragment. */
  target: string;
}

interface Edit {
  start: number;
  end: number;
  text: string;
}

const LINK_ATTRIBUTES = ["href", "src", "action", "formaction"];

export function isHtml(path: string): boolean {
  return /\.html?$/i.test(path);
}

/** A page that someone wrote. What is not edited comes back byte for byte, whatever its charset. */
export class PageSource {
  readonly elements: Element[];
  /** Only those that stay inside the site. */
  readonly links: Link[];
  readonly #text: string;
  readonly #edits: Edit[] = [];

  /** `path` is the page's place in the site. */
  constructor(path: string, content: string | Buffer) {
    this.#text = Buffer.from(content).toString("latin1");
    const document = parseDocument(this.#text, { withStartIndices: true, withEndIndices: true });
    this.elements = DomUtils.findAll(() => true, document.children);
    this.links = this.elements.flatMap((element) =>
      LINK_ATTRIBUTES.flatMap((attribute) => {
        const target = targetOf(element.attribs[attribute], path);
        return target === undefined ? [] : [{ element, attribute, target }];
      }),
    );
  }

  /** `edit` gets the tag as it was written, one character for each byte. */
  editStartTag(element: Element, edit: (tag: string) => string): void {
    const [start, end] = [
      startOf(element),
      element.firstChild ? startOf(element.firstChild) : this.#endOf(element),
    ];
    this.#edits.push({ start, end, text: edit(this.#text.slice(start, end)) });
  }

  /** Takes the white space before the element too, so that no empty line is left. */
  remove(element: Element): void {
    const start = this.#text.slice(0, startOf(element)).replace(/\r?\n[ \t]*$/, "").length;
    this.#edits.push({ start, end: this.#endOf(element), text: "" });
  }

  /** Removes an element's tags and keeps what is between them. */
  unwrap(element: Element): void {
    const last = element.lastChild;
    this.editStartTag(element, () => "");
    if (last) this.#edits.push({ start: this.#endOf(last), end: this.#endOf(element), text: "" });
  }

  /** Adds markup after an element's last child element, or else after its start tag. */
  append(parent: Element, markup: string): void {
    const last = parent.children.findLast(DomUtils.isTag);
    const at = last ? this.#endOf(last) : this.#text.indexOf(">", startOf(parent)) + 1;
    const ascii = markup.replace(/[^\n -~]/gu, (character) => `&#${character.codePointAt(0) ?? 0};`);
    this.#edits.push({ start: at, end: at, text: ascii });
  }

  /** Of two edits that overlap, the outer one counts. */
  edited(): Buffer {
    let [text, done] = ["", 0];
    for (const edit of this.#edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
      if (edit.start < done) continue;
      text += this.#text.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    return Buffer.from(text + this.#text.slice(done), "latin1");
  }

  /** Where an end tag was left out, the parser counts the tag that implied it as the element's own. */
  #endOf(node: Node): number {
    const end = (node.endIndex ?? 0) + 1;
    if (!DomUtils.isTag(node) || !node.lastChild) return end;
    const contentEnd = this.#endOf(node.lastChild);
    return this.#text.slice(contentEnd, end).toLowerCase().includes(`</${node.name}`) ? end : contentEnd;
  }
}

/** The nearest element of one of these names, from this one outwards. */
export function closest(element: Element, ...names: string[]): Element | undefined {
  if (names.includes(element.name)) return element;
  return element.parent && DomUtils.isTag(element.parent) ? closest(element.parent, ...names) : undefined;
}

function targetOf(url: string | undefined, page: string): string | undefined {
  const path = url?.trim().replace(/[?#].*/s, "");
  if (!path || /^(\/|[a-z][a-z\d+.-]*:)/i.test(path)) return undefined;
  const target = posix.join(posix.dirname(page), path);
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}

function startOf(node: Node): number {
  return node.startIndex ?? 0;
}
