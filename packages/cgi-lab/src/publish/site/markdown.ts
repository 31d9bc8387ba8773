import { html, unsafeHtml, type Html } from "cgi-helper";
import highlighter from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { Marked, type Tokens } from "marked";
import { headingsIn } from "../../base/headings.ts";

highlighter.registerLanguage("typescript", typescript);
// The `html` templates are not highlighted as markup, which would hide where the program's values go in.
highlighter.registerLanguage("xml", () => ({ contains: [] }));

/** The address for a link or a picture with a path in it. Without one, only its words are left. */
export type Locate = (url: string, kind: "link" | "picture") => string | undefined;

/** A lesson or a page of the manual, with the anchors that it has on GitHub. */
export function renderMarkdown(page: string, locate: Locate): Html {
  const anchors = headingsIn(page).map(({ anchor }) => anchor);
  const addressOf: Locate = (url, kind) =>
    /^(#|\/\/|[a-z][a-z\d+.-]*:)/i.test(url) ? url : locate(url, kind);
  const markdown = new Marked().use({
    renderer: {
      heading({ depth, tokens }) {
        const words = unsafeHtml(this.parser.parseInline(tokens));
        return `<h${depth} ${html`id="${anchors.shift()}">${words}`.toString()}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const [address, words] = [addressOf(href, "link"), unsafeHtml(this.parser.parseInline(tokens))];
        return String(address === undefined ? words : html`<a href="${address}">${words}</a>`);
      },
      image({ href, text }) {
        const address = addressOf(href, "picture");
        return String(address === undefined ? html`${text}` : html`<img src="${address}" alt="${text}">`);
      },
      html: ({ text }) =>
        text.replace(/(?<=<img [^>]*src=")[^"]+/g, (url) => addressOf(url, "picture") ?? "data:,"),
      code: ({ text, lang = "" }) => codeBlock(text, lang.replace(/\s.*/, "")).toString(),
      table({ header, rows }) {
        const cell = ({ tokens, align, header: isHeader }: Tokens.TableCell): string => {
          const [words, look] = [this.parser.parseInline(tokens), align ? ` class="${align}"` : ""];
          return isHeader && words ? `<th scope="col"${look}>${words}</th>` : `<td${look}>${words}</td>`;
        };
        const row = (cells: Tokens.TableCell[]): string => `<tr>${cells.map(cell).join("")}</tr>\n`;
        return `<div class="table" tabindex="0"><table><thead>${row(header)}</thead><tbody>${rows.map(row).join("")}</tbody></table></div>\n`;
      },
    },
  });
  return unsafeHtml(markdown.parse(page.replace(/^\ufeff/, ""), { async: false }));
}

/** `language` is a fence's label or a file's ending. A `text` block may be a drawing, so its lines are never broken. */
export function codeBlock(code: string, language: string): Html {
  const content = html`<code>${highlighted(code, language)}</code>`;
  return language === "text"
    ? html`<pre class="unbroken" tabindex="0">${content}</pre>\n`
    : html`<pre>${content}</pre>\n`;
}

function highlighted(code: string, language: string): Html {
  if (/^(ts|js|typescript|javascript)$/.test(language))
    return unsafeHtml(highlighter.highlight(code, { language: "typescript" }).value);
  const escaped = html`${code}`.toString();
  if (language === "console") return unsafeHtml(escaped.replace(/^\$ (.*\\\n)*.*/gm, "<strong>$&</strong>"));
  if (language !== "http") return unsafeHtml(escaped);
  const withNames = (head: string): string =>
    head.replace(/^[\w-]+(?=:)/gm, '<span class="hljs-title">$&</span>');
  return unsafeHtml(escaped.replace(/^(.+\n?)*/, withNames));
}
