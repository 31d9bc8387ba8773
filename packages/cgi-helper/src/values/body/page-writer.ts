import { endPage, pageTop } from "../html/frame.ts";
import { html, type Content } from "../html/html.ts";
import { endTag, Html, isTag, write, type Part } from "../html/markup.ts";
import type { Variables } from "../request/variables.ts";
import type { Body } from "../response/reply.ts";
import { asText, encodeText, type BodyWriter, type Note } from "./writer.ts";

const CONTAINERS = ["html", "body", "main", "form", "table", "ul", "ol", "pre"];

/** Makes one page of what the program printed, what it returned, and its notes. */
export class PageWriter implements BodyWriter {
  readonly takesStrayText = true;
  readonly #charset: string | undefined;
  readonly #notes: readonly Note[];
  readonly #variables: Variables;
  readonly #counts = new Map<string, number>();
  /** The elements that the parts already sent have left open, outermost first. */
  readonly #unclosed: string[] = [];
  /** Markup that stops inside a tag or a script waits for its rest, which must be escaped to match. */
  #waiting: Html | undefined;

  constructor(charset: string | undefined, notes: readonly Note[], variables: Variables) {
    this.#charset = charset;
    this.#notes = notes;
    this.#variables = variables;
  }

  whole(printed: readonly Body[], returned: Html | string | undefined): Buffer {
    return this.#withNotes(this.#compose(printed, returned));
  }

  part(pieces: readonly Body[]): Buffer {
    const markup = joined([this.#waiting ?? "", ...pieces]);
    this.#waiting = Html.sourceOf(markup)?.isOpen ? markup : undefined;
    if (this.#waiting) return Buffer.alloc(0);
    for (const { name, closes } of Html.partsOf(markup).filter(isTag)) {
      if (closes && this.#unclosed.includes(name)) this.#unclosed.length = this.#unclosed.lastIndexOf(name);
      else if (!closes && CONTAINERS.includes(name)) this.#unclosed.push(name);
    }
    return this.#encode(markup);
  }

  last(pieces: readonly Body[]): Buffer {
    return this.#withNotes(joined([this.#waiting ?? "", ...pieces]));
  }

  ending(notice?: Note): Html {
    this.#waiting = undefined;
    const endTags = [...this.#unclosed]
      .reverse()
      .flatMap((name, index): Part[] => [index > 0 ? "\n" : "", ...endTag(name)]);
    // The notice belongs in the page's main part, not in a list or a table that was left open.
    return atFoot(new Html(endTags), notice?.markup);
  }

  #compose(printed: readonly Body[], returned: Html | string | undefined): Html {
    // Text from before the first markup is a stray console.log. Before the doctype it would spoil the page.
    const firstMarkup = printed.findIndex((piece) => piece instanceof Html);
    const stray = firstMarkup < 0 ? printed : printed.slice(0, firstMarkup);
    const strayMarkup = stray.length > 0 && html`<pre>${joined(stray)}</pre>\n`;
    const rest = printed.slice(stray.length);

    if (returned === undefined && rest.length === 0) {
      const content =
        strayMarkup || html`<p>The program printed nothing. Did it forget to return its page?</p>`;
      return html`${pageTop({}, this.#variables)}${content}${endPage()}`;
    }
    if (returned instanceof Html && isDocument(returned)) return atTop(returned, [strayMarkup, joined(rest)]);
    return atTop(joined([...rest, returned ?? ""]), strayMarkup);
  }

  #withNotes(page: Html): Buffer {
    return this.#encode(
      this.#notes.length === 0
        ? page
        : atFoot(
            page,
            this.#notes.map((note) => note.markup),
          ),
    );
  }

  #encode(markup: Html): Buffer {
    const text = write(Html.partsOf(markup), this.#counts);
    return encodeText(text, this.#charset, (character) => `&#${character.codePointAt(0) ?? 0};`);
  }
}

/** In a page, everything but markup is text, and is escaped. */
function joined(pieces: readonly Body[]): Html {
  return html`${pieces.map((piece) => (piece instanceof Html ? piece : asText(piece)))}`;
}

function isDocument(page: Html): boolean {
  return findTag(page, ["!doctype", "html"], false) !== undefined;
}

function atTop(page: Html, extra: Content): Html {
  return inserted(page, findTag(page, ["main"], false) ?? findTag(page, ["body"], false) ?? 0, extra);
}

function atFoot(page: Html, extra: Content): Html {
  return inserted(page, findTag(page, ["main", "body"], true) ?? Infinity, extra);
}

function findTag(page: Html, names: readonly string[], closes: boolean): number | undefined {
  const index = Html.partsOf(page).findIndex(
    (part) => isTag(part) && names.includes(part.name) && Boolean(part.closes) === closes,
  );
  return index < 0 ? undefined : index;
}

function inserted(page: Html, index: number, extra: Content): Html {
  const parts = Html.partsOf(page);
  return new Html([...parts.slice(0, index), ...Html.partsOf(html`${extra}`), ...parts.slice(index)]);
}
