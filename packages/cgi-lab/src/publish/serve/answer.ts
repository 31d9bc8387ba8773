import { STATUS_CODES, type ServerResponse } from "node:http";
import { html, page, type Content } from "cgi-helper";
import type { Header } from "../../run/host/variables.ts";

/** Like Apache, we do not trust a script's own count of its body. */
const OURS_TO_SET = /^(connection|keep-alive|transfer-encoding|content-length)$/i;
/** These describe the body that a local redirect throws away. */
const OF_THE_BODY = /^(location|content-type|content-range|etag|last-modified)$/i;
/** A browser goes elsewhere, asks for a password or stays where it is, without waiting for the body. */
const HEADER_SUFFICES = [205, 301, 302, 303, 307, 308, 401];
const MAX_RECORDED = 65_536;

/** An HTTP response that remembers the start of what it sent, for the inspector. */
export class Answer {
  sent = Buffer.alloc(0);
  status: number | undefined;
  readonly #response: ServerResponse;
  readonly #carried: Header[] = [];
  #isRaw = false;

  constructor(response: ServerResponse) {
    this.#response = response;
  }

  /** Keeps the cookies and other headers of a script that redirects locally, for whatever answers in its place. */
  carry(headers: readonly Header[]): void {
    for (const [name, value] of headers) {
      if (OURS_TO_SET.test(name) || OF_THE_BODY.test(name) || /^date$/i.test(name)) continue;
      this.#carried.push([name, value]);
      this.#response.appendHeader(name, value);
    }
  }

  /** The connection's end marks the body's end, so Node adds nothing and the record is exact. */
  writeHead(status: number, reason: string | undefined, given: readonly Header[]): void {
    const own = given.filter(([name]) => !OURS_TO_SET.test(name));
    const date: Header[] = own.some(([name]) => /^date$/i.test(name))
      ? []
      : [["Date", new Date().toUTCString()]];
    const headers: Header[] = [...date, ...own, ["Connection", "close"]];
    const phrase = reason || (STATUS_CODES[status] ?? "Unknown");
    this.status = status;
    // A browser that has all it needs hangs up, and the script would be ended before its time.
    if (this.#isBodiless || HEADER_SUFFICES.includes(status)) this.#response.cork();
    this.#response.removeHeader("Transfer-Encoding");
    for (const [name, value] of headers) this.#response.appendHeader(name, value);
    this.#response.writeHead(status, phrase).flushHeaders();
    const lines = [...this.#carried, ...headers].map(([name, value]) => `${name}: ${value}\r\n`).join("");
    this.#record(Buffer.from(`HTTP/1.1 ${status} ${phrase}\r\n${lines}\r\n`, "latin1"));
  }

  write(body: Buffer): void {
    if (this.#isBodiless) return;
    this.#response.write(body);
    this.#record(body);
  }

  /** For an `nph-` script, which speaks HTTP itself (RFC 3875, section 5). */
  writeRaw(status: number, bytes: Buffer): void {
    this.status = status;
    this.#isRaw = true;
    this.#response.socket?.write(bytes);
    this.#record(bytes);
  }

  end(): void {
    if (this.#isRaw) this.#response.socket?.end();
    else this.#response.end();
  }

  /** A page of the server's own. */
  explain(status: number, title: string, content: Content, headers: readonly Header[] = []): void {
    const body = page(
      { title, head: html`<base href="/">` },
      typeof content === "string" ? html`<p>${content}</p>` : content,
    );
    this.writeHead(status, undefined, [
      ["Content-Type", "text/html; charset=utf-8"],
      ["Cache-Control", "no-store"],
      ...headers,
    ]);
    this.write(Buffer.from(body.toString()));
    this.end();
  }

  get #isBodiless(): boolean {
    return this.#response.req.method === "HEAD" || this.status === 204 || this.status === 304;
  }

  #record(bytes: Buffer): void {
    if (this.sent.length < MAX_RECORDED)
      this.sent = Buffer.concat([this.sent, bytes.subarray(0, MAX_RECORDED)]);
  }
}
