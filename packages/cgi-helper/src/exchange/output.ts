import type { Host } from "./host.ts";
import { Html } from "../values/html/html.ts";
import { methodOf, scriptPathOf } from "../values/request/variables.ts";
import { parseHeaderValue } from "../text/header-value.ts";
import { asMarkup, asText, composePage, defaultType, encodeText, insertAtFoot } from "./compose.ts";
import { formatHead } from "../values/response/head.ts";
import { SENT, type ResponseHeaders } from "../values/response/headers.ts";
import { Reply, type Body } from "../values/response/reply.ts";

const BODILESS = [204, 205, 304];

/** The only way out to the host. It sees to it that a header goes first, exactly once. */
export class Output {
  state: "buffering" | "streaming" | "ended" = "buffering";
  autoflush = false;
  /** Warnings and log lines for the foot of the page, with their form for a plain-text response. */
  readonly notes: { markup: Html; text: string }[] = [];
  onFlush: (() => void) | undefined;

  readonly #host: Host;
  readonly #headers: ResponseHeaders;
  #printed: Body[] = [];
  /** The end tags that the part already sent is waiting for. */
  #unclosed: string[] = [];

  constructor(host: Host, headers: ResponseHeaders) {
    this.#host = host;
    this.#headers = headers;
  }

  print(piece: Body): void {
    this.#printed.push(piece);
    if (this.state === "ended") this.logPrinted();
    else if (this.autoflush) this.flush();
  }

  flush(): void {
    if (this.state === "ended") return;
    if (this.state === "buffering") this.#headers.setIfAbsent("Content-Type", defaultType(undefined));
    this.#send(this.#encode(this.#printed.splice(0)));
    this.#host.flush?.();
    this.onFlush?.();
  }

  /** Sends the rest of the response. */
  end(result: Reply | Body | undefined, exitCode = 0): void {
    if (this.state === "ended") return;
    if (result instanceof Reply) this.#adopt(result.headers);
    const returned = result instanceof Reply ? result.body : result;
    if (this.state === "buffering") this.#sendWhole(returned);
    else this.#sendLast(returned);
    this.state = "ended";
    this.#host.end(exitCode);
  }

  /** Drops what was buffered, and ends with an error: a page of its own, or a notice after what was sent. */
  abort(whole: Reply, notice: { markup: Html; text: string }): void {
    this.#printed = [];
    if (this.state === "buffering") {
      this.#headers.clear();
      this.end(whole, 1);
    } else if (this.#isPage) {
      // The notice belongs in the page's main part, not in a list or a table that was left open.
      const tags = this.#unclosed.join("\n");
      this.end(new Html(insertAtFoot(tags, notice.markup.toString())), 1);
    } else {
      this.end(this.#isPlainText ? `\n${notice.text}` : undefined, 1);
    }
  }

  /** What a page that has been partly sent still needs, once the rest of what was printed is out too. */
  closePage(): Html | undefined {
    if (this.state !== "streaming" || !this.#isPage) return undefined;
    this.flush();
    return new Html(this.#unclosed.join("\n"));
  }

  /** For output that has no page to go to. */
  logPrinted(): void {
    const text = this.#printed.splice(0).map(asText).join("");
    if (text) this.#host.log(text.endsWith("\n") ? text : `${text}\n`);
  }

  get #isPage(): boolean {
    return this.#headers.mediaType === "text/html";
  }

  get #isPlainText(): boolean {
    return this.#headers.mediaType === "text/plain";
  }

  #adopt(headers: ResponseHeaders): void {
    for (const name of headers.names()) {
      const kept = name === "Set-Cookie" ? this.#headers.getAll(name) : [];
      this.#headers.set(name, [...kept, ...headers.getAll(name)]);
    }
    if (headers.nph) this.#headers.nph = true;
  }

  #sendWhole(returned: Body | undefined): void {
    const headers = this.#headers;
    if (BODILESS.includes(headers.status)) {
      headers.delete("Content-Type");
      if (headers.status === 205) headers.set("Content-Length", 0);
      this.logPrinted();
      this.#send(Buffer.alloc(0));
      return;
    }
    headers.setIfAbsent("Content-Type", defaultType(returned));
    const type = parseHeaderValue(headers.get("Content-Type") ?? "");
    let body: Buffer;
    if (returned instanceof Uint8Array) {
      this.logPrinted();
      body = Buffer.from(returned.buffer, returned.byteOffset, returned.length);
    } else if (type.value === "text/html") {
      const foot = this.notes.map((note) => note.markup);
      body = encodeText(
        composePage(this.#printed, returned, foot, scriptPathOf(this.#host.variables)),
        type.parameters.get("charset"),
        true,
      );
    } else {
      // A stray console.log must not damage JSON, an image or a download.
      if (returned !== undefined && (!this.#isPlainText || headers.has("Content-Disposition")))
        this.logPrinted();
      body = this.#encode([...this.#printed, returned ?? "", this.#textNotes()]);
    }
    headers.set("Content-Length", body.length);
    this.#send(body);
  }

  #sendLast(returned: Body | undefined): void {
    const rest = [...this.#printed.splice(0), returned ?? ""];
    const foot = asMarkup(this.notes.map((note) => note.markup));
    this.#send(
      this.#encode(
        this.#isPage ? [new Html(insertAtFoot(asMarkup(rest), foot))] : [...rest, this.#textNotes()],
      ),
    );
  }

  #textNotes(): string {
    return this.#isPlainText ? this.notes.map((note) => note.text).join("") : "";
  }

  #encode(pieces: readonly Body[]): Buffer {
    const { charset } = this.#headers;
    if (!this.#isPage) {
      return Buffer.concat(
        pieces.map((p) => (p instanceof Uint8Array ? p : encodeText(p.toString(), charset, false))),
      );
    }
    const markup = asMarkup(pieces);
    for (const [, slash, tag = ""] of markup.matchAll(/<(\/?)(html|body|main|form|table|ul|ol|pre)\b/gi)) {
      if (slash) this.#unclosed.shift();
      else this.#unclosed.unshift(`</${tag}>`);
    }
    return encodeText(markup, charset, true);
  }

  #send(body: Buffer): void {
    const { variables } = this.#host;
    let head = "";
    if (this.state === "buffering") {
      head = formatHead(this.#headers, variables);
      this.#headers[SENT] = true;
      this.state = "streaming";
    }
    const wanted = methodOf(variables) !== "HEAD" && !BODILESS.includes(this.#headers.status);
    this.#host.write(head, wanted ? body : Buffer.alloc(0));
  }
}
