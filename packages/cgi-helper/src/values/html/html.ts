/** Markup that is known to be safe. It nests in `html` without being escaped again. */
export class Html {
  readonly #markup: string;

  constructor(markup: string) {
    this.#markup = markup;
  }

  toString(): string {
    return this.#markup;
  }
}

/** What may stand in a page. Text is escaped; `false`, `null` and `undefined` show as nothing. */
export type Content = Html | string | number | bigint | boolean | null | undefined | readonly Content[];

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\0": "\ufffd",
};

export function escapeHtml(text: string): string {
  if (!/[&<>"'\0]/.test(text)) return text;
  return text.replace(/[&<>"'\0]/g, (character) => ENTITIES[character] ?? character);
}

export function render(content: Content): string {
  if (content instanceof Html) return content.toString();
  if (typeof content === "string") return escapeHtml(content);
  if (typeof content === "number") return String(content);
  if (content === false || content === null || content === undefined) return "";
  if (Array.isArray(content)) return content.map(render).join("");
  // A build does not check types, so these two slips get this far.
  const other: unknown = content;
  if (other instanceof Promise) throw new Error("A promise cannot stand in a page. Put await before it.");
  if (typeof other === "function")
    throw new Error(`A function cannot stand in a page. Call it: ${other.name}()`);
  return escapeHtml(String(content));
}

/** Tells the options that may come first in a call from the content that follows them. */
export function isOptions<Options extends object>(first: Options | Content): first is Options {
  return typeof first === "object" && first !== null && Object.getPrototypeOf(first) === Object.prototype;
}

/**
 * Writes markup. Every value is escaped, unless it is itself the result of `html`.
 *
 * @example
 * html`<ul>${names.map((name) => html`<li>${name}</li>`)}</ul>`;
 */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  if (typeof template === "string") throw new Error("html takes backticks and no brackets: html`<p>...</p>`");
  let markup = template[0] ?? "";
  for (let index = 0; index < values.length; index++) {
    if (endsInBareValue(template[index] ?? ""))
      refuseUnquotedAttribute(template.slice(0, index + 1).join(""));
    markup += render(values[index]) + (template[index + 1] ?? "");
  }
  return new Html(markup);
}

function endsInBareValue(markup: string): boolean {
  const equals = markup.lastIndexOf("=");
  return equals >= 0 && markup[equals + 1] !== '"' && /^\s*[^\s"'>]*$/.test(markup.slice(equals + 1));
}

/** Escaping cannot protect `<a href=${url}>`: a space in the value would start another attribute. */
function refuseUnquotedAttribute(before: string): void {
  const openTag = /<[a-z](?:[^<>"']|"[^"]*"|'[^']*')*$/i.exec(before)?.[0];
  if (openTag) throw new Error(`Put quotes round the attribute's value in ${openTag}\${...}`);
}

/** Vouches for markup from elsewhere. Never give it anything that a visitor typed. */
export function unsafeHtml(markup: string): Html {
  return new Html(markup);
}

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `true` gives the bare name; `false` and `undefined` leave the attribute out. */
export function attributes(values: Attributes): Html {
  let markup = "";
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined || value === false) continue;
    if (!/^[a-z][\w:-]*$/i.test(name)) throw new Error(`${JSON.stringify(name)} is not an attribute name`);
    markup += value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`;
  }
  return new Html(markup);
}
