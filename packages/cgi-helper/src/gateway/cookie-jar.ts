import { parseSetCookie } from "cookie";

interface Kept {
  name: string;
  value: string;
  path: string;
  ends: number;
}

/** The cookies of one browser for one host (RFC 6265, section 5). Their values stay encoded. */
export class CookieJar {
  readonly #cookies = new Map<string, Kept>();

  keep(line: string, requestPath: string): void {
    const { name, value = "", expires, maxAge, ...more } = parseSetCookie(line, { decode: String });
    const path = more.path ?? requestPath.replace(/\/[^/]*$/, "");
    const ends = maxAge === undefined ? (expires?.getTime() ?? Infinity) : Date.now() + maxAge * 1000;
    this.#cookies.set(`${name};${path}`, { name, value, path, ends });
  }

  /** The `Cookie` header for a request, which is empty if there is none to send. */
  headerFor(requestPath: string): string {
    return [...this.#cookies.values()]
      .filter(
        ({ path, ends }) => ends > Date.now() && `${requestPath}/`.startsWith(path.replace(/\/?$/, "/")),
      )
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ name, value }) => `${name}=${value}`)
      .join("; ");
  }
}
