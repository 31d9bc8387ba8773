import { html, Html } from "../values/html/html.ts";
import type { Body } from "../values/response/reply.ts";
import { currentExchange, inScope, requireScope } from "../exchange/scope.ts";

/**
 * Adds to the response, for a program that prints its page piece by piece. In a page, text is escaped.
 *
 * @example
 * print(startPage("Squares"));
 * for (const n of [1, 2, 3]) print(html`<p>${n * n}</p>`);
 * print(endPage());
 */
export function print(...pieces: (Body | number)[]): void {
  const { exchange, printed } = requireScope();
  for (const piece of pieces) {
    const body = typeof piece === "number" ? String(piece) : piece;
    if (printed) printed.push(body);
    else exchange.output.print(body);
  }
}

/**
 * Sends the headers and all that has been printed. After this, no header can be set. If the server has stopped
 * listening, the handler stops here.
 *
 * @example
 * print(startPage("Please wait"));
 * flush();
 */
export function flush(): void {
  currentExchange().output.flush();
}

/**
 * Flushes after every `print`, so that the visitor sees the page grow.
 *
 * @example
 * autoflush();
 * print(startPage("Progress"));
 */
export function autoflush(on = true): void {
  currentExchange().output.autoflush = on;
}

/**
 * Returns what a block prints, instead of sending it: a string if all of it was text, else markup. Calls can nest.
 *
 * @example
 * const greeting = await grab(() => print("Hello"));
 */
export async function grab(block: () => unknown): Promise<Html | string> {
  const printed: Body[] = [];
  await inScope({ ...requireScope(), printed }, block);
  const pieces = printed.map((piece) =>
    piece instanceof Uint8Array ? Buffer.from(piece).toString() : piece,
  );
  return pieces.some((piece) => piece instanceof Html) ? html`${pieces}` : pieces.join("");
}

/**
 * Returns a block's warnings, instead of reporting them.
 *
 * @example
 * const warnings = await grabWarnings(() => warn("The list is empty."));
 */
export async function grabWarnings(block: () => unknown): Promise<string[]> {
  const warnings: string[] = [];
  await inScope({ ...requireScope(), warnings }, block);
  return warnings;
}
