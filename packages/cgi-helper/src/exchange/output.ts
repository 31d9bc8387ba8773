import { asText, type BodyWriter, type Note } from "../values/body/writer.ts";
import { defaultType } from "../values/body/writers.ts";
import { methodOf } from "../values/request/variables.ts";
import { formatHead } from "../values/response/head.ts";
import { SENT, type ResponseHeaders } from "../values/response/headers.ts";
import { Reply, type Body } from "../values/response/reply.ts";
import type { Host } from "./host.ts";

const BODILESS = [204, 205, 304];

/** The only way out to the host. It sees to it that a header goes first, exactly once. */
export class Output {
  state: "buffering" | "streaming" | "ended" = "buffering";
  autoflush = false;
  onFlush: (() => void) | undefined;

  readonly #host: Host;
  readonly #headers: ResponseHeaders;
  readonly #chooseWriter: () => BodyWriter;
  #printed: Body[] = [];
  /** Set by the first flush, which settles the body's type. */
  #stream: BodyWriter | undefined;

  constructor(host: Host, headers: ResponseHeaders, chooseWriter: () => BodyWriter) {
    this.#host = host;
    this.#headers = headers;
    this.#chooseWriter = chooseWriter;
  }

  print(piece: Body): void {
    this.#printed.push(piece);
    if (this.state === "ended") this.logPrinted();
    if (this.autoflush) this.flush();
  }

  flush(): void {
    // The host may use this to stop a handler that nobody listens to any more.
    if (this.state === "ended") return this.#host.flush?.();
    if (this.state === "buffering") this.#headers.setIfAbsent("Content-Type", defaultType(undefined));
    const writer = this.#stream ?? this.#chooseWriter();
    const part = writer.part(this.#printed.splice(0));
    this.#stream = writer;
    this.#send(part);
    this.#host.flush?.();
    this.onFlush?.();
  }

  /** Sends the rest of the response. */
  end(result: Reply | Body | undefined, exitCode = 0): void {
    if (this.state === "ended") return;
    if (result instanceof Reply) this.#adopt(result.headers);
    const returned = result instanceof Reply ? result.body : result;
    if (this.#stream) this.#send(this.#stream.last([...this.#printed.splice(0), returned ?? ""]));
    else this.#sendWhole(returned);
    this.state = "ended";
    this.#host.end(exitCode);
  }

  /** Drops what was buffered, and ends with an error: a page of its own, or a notice after what was sent. */
  abort(whole: Reply, notice: Note): void {
    this.#printed = [];
    if (this.state === "buffering") this.#headers.clear();
    this.end(this.#stream ? this.#stream.ending(notice) : whole, 1);
  }

  /** What a page that has been partly sent still needs, once the rest of what was printed is out too. */
  closePage(): Body | undefined {
    if (this.state === "streaming") this.flush();
    return this.#stream?.ending();
  }

  /** For output that has no page to go to. */
  logPrinted(): void {
    const text = this.#printed.splice(0).map(asText).join("");
    if (text) this.#host.log(text.endsWith("\n") ? text : `${text}\n`);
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
    const writer = this.#chooseWriter();
    // A stray console.log must not damage JSON, an image or a download.
    if (returned instanceof Uint8Array || (returned !== undefined && !writer.takesStrayText))
      this.logPrinted();
    const body =
      returned instanceof Uint8Array
        ? Buffer.from(returned.buffer, returned.byteOffset, returned.length)
        : writer.whole(this.#printed, returned);
    headers.set("Content-Length", body.length);
    this.#send(body);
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
