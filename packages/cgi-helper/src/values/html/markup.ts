/** Says where a tag of some consequence stands: just after a start tag, or just before an end tag. */
export interface Tag {
  name: string;
  closes?: boolean;
  attributes?: Readonly<Record<string, string>>;
}

/** Markup that depends on its surroundings, as a widget does on its form. It is written last. */
export interface Deferred {
  /** Writes all the parts, among which this one stands. `counts` lasts for the whole page. */
  writeAll(parts: readonly Part[], counts: Map<string, number>): string;
}

export type Part = string | Tag | Deferred;

/** The template behind some markup. Markup that is put inside a tag or a script is escaped afresh from this. */
export interface Source {
  strings: readonly string[];
  /** Whether it ends inside a tag, a script or a style. */
  isOpen: boolean;
}

/**
 * Markup that is known to be safe, as `html`, `page` and the form fields give it. It nests in `html` without being
 * escaped again.
 */
export class Html {
  readonly #parts: readonly Part[];
  readonly #source: Source | undefined;
  readonly #values: readonly unknown[] | undefined;

  constructor(parts: readonly Part[], source?: Source, values?: readonly unknown[]) {
    this.#parts = parts;
    this.#source = source;
    this.#values = values;
  }

  static partsOf(markup: Html): readonly Part[] {
    return markup.#parts;
  }

  static sourceOf(markup: Html): Source | undefined {
    return markup.#source;
  }

  static valuesOf(markup: Html): readonly unknown[] {
    return markup.#values ?? [];
  }

  /** The markup as text. */
  toString(): string {
    return write(this.#parts);
  }
}

export function write(parts: readonly Part[], counts?: Map<string, number>): string {
  let markup = "";
  for (const part of parts) {
    if (typeof part === "string") markup += part;
    else if ("writeAll" in part) return part.writeAll(parts, counts ?? new Map<string, number>());
  }
  return markup;
}

export function isTag(part: Part): part is Tag {
  return typeof part !== "string" && !("writeAll" in part);
}

export function endTag(name: string): Part[] {
  return [{ name, closes: true }, `</${name}>`];
}
