import { currentScope } from "../exchange/scope.ts";
import { html, isOptions, type Content, type Html } from "../values/html/html.ts";
import { endPage, pageTop, type PageOptions } from "../values/html/frame.ts";

/**
 * A whole HTML page. Start with its title, or with options, or leave both out. The rest is its content.
 *
 * @example
 * page("Hello", html`<p>Hello, world!</p>`);
 * page({ title: "Hallo", lang: "de", css: "p { color: teal }" }, html`<p>Hallo, Welt!</p>`);
 */
export function page(first: PageOptions | Content = {}, ...content: Content[]): Html {
  if (typeof first !== "string" && !isOptions<PageOptions>(first)) return page({}, first, content);
  return html`${startPage(first)}${content}${endPage()}`;
}

/**
 * The top of a page, for a program that prints as it goes.
 *
 * @example
 * print(startPage("Hello"), "Hello, world!", endPage());
 */
export function startPage(titleOrOptions: string | PageOptions = {}): Html {
  const options = typeof titleOrOptions === "string" ? { title: titleOrOptions } : titleOrOptions;
  return pageTop(options, currentScope()?.exchange.host.variables ?? {});
}
