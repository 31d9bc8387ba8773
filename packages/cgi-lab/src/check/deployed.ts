import { once } from "node:events";
import { request as http, type IncomingMessage } from "node:http";
import { request as https } from "node:https";
import type { RunFault } from "../run/host/outcome.ts";
import { asCurl } from "../run/host/curl.ts";
import { headerOf, type Header } from "../run/host/variables.ts";
import { plural, printable } from "../base/text.ts";
import { NotMarked, type Received, type Instance, type CheckRequest, type Solution } from "./site.ts";

const MAX_BODY_BYTES = 8 * 1024 * 1024;

/** Said before the first request, since a guestbook keeps what the checks send. */
export function postingNotice(urls: readonly string[]): string {
  const [only = ""] = urls;
  const where =
    urls.length === 1 && URL.canParse(only) ? publicPart(new URL(only)).href : plural(urls.length, "site");
  return `The checks will post test entries to ${where}, and cannot take them back.`;
}

/** A script on a real server. A name and password in `url` are sent as Basic credentials, and never shown. */
export function deployedSolution(url: URL, seconds: number, cancel?: AbortSignal): Solution {
  const site = new DeployedScript(url, seconds, cancel);
  return { source: site.address.href, notes: [], open: () => site };
}

function publicPart(url: URL): URL {
  return new URL(url.origin + url.pathname + url.search);
}

class DeployedScript implements Instance {
  readonly address: URL;
  readonly otherPages = [];
  readonly #given: URL;
  readonly #seconds: number;
  readonly #cancel: AbortSignal | undefined;

  constructor(url: URL, seconds: number, cancel?: AbortSignal) {
    this.#cancel = cancel;
    this.address = publicPart(url);
    this.#given = url;
    this.#seconds = seconds;
  }

  locate(link: URL): URL | undefined {
    return link.origin === this.address.origin ? link : undefined;
  }

  async answer(request: CheckRequest): Promise<Received | RunFault> {
    const answer = await this.#send(request);
    if ("cause" in answer) return answer;
    const { pathname, search } = this.address;
    if (request.method === "GET" && request.target === pathname + search) this.#expectProgram(answer);
    if (answer.body.toString("latin1", 0, 3) !== "#!/") return answer;
    return {
      cause: "bad header",
      problem: "The server sent the script's own text, and did not run it.",
      hint: "Put it in a cgi-bin, with the ending that this server runs.",
    };
  }

  replay(request: CheckRequest): string {
    return asCurl(this.address.origin, request, this.#given.username);
  }

  close(): void {
    // Each request has had a connection of its own.
  }

  /** A wrong address or a campus login says nothing about the student's program. */
  #expectProgram({ status, headers }: Received): void {
    const { href } = this.address;
    if ([403, 404, 410].includes(status))
      throw new NotMarked(`${href} answers with status ${status}. Ask for an address that works.`);
    const location = status >= 300 && status < 400 && headerOf(headers, "Location");
    if (location && URL.canParse(location, href) && !this.locate(new URL(location, href))) {
      throw new NotMarked(
        `${href} leads to another origin: ${printable(location)}. If the program is there, give that address.`,
      );
    }
  }

  /** The connection goes to the given origin, whatever the request's target and headers say. */
  async #send({ method, target, headers, body }: CheckRequest): Promise<Received | RunFault> {
    const isSecure = this.address.protocol === "https:";
    const signal = AbortSignal.timeout(Math.ceil(this.#seconds * 1000));
    const length = body.length > 0 || method === "POST" ? { "Content-Length": body.length } : {};
    const sent = (isSecure ? https : http)(this.#given, {
      method,
      path: target,
      headers: { ...Object.fromEntries(headers.map(asBytes)), ...length },
      agent: false,
      signal,
    });
    const cancel = (): void => void sent.destroy();
    this.#cancel?.addEventListener("abort", cancel);
    const progress = { isConnected: false };
    sent.on("socket", (socket) =>
      socket.on(isSecure ? "secureConnect" : "connect", () => (progress.isConnected = true)),
    );
    try {
      sent.on("error", () => undefined).end(body);
      const [response] = (await once(sent, "response")) as [IncomingMessage];
      return await read(response);
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      const reason = signal.aborted ? `no answer in ${this.#seconds} s` : message.trim() || code;
      if (!progress.isConnected)
        throw new NotMarked(
          `Could not reach ${this.address.origin}: ${reason}. Check the address, or try later.`,
        );
      return {
        cause: signal.aborted ? "hang" : "crash",
        problem: signal.aborted ? `It hangs: ${reason}.` : `Its answer broke off: ${reason}.`,
        hint: "The server's error log may say why.",
      };
    } finally {
      this.#cancel?.removeEventListener("abort", cancel);
      sent.destroy();
    }
  }
}

/** Node sends each character of a header as one byte, and a browser sends UTF-8. */
function asBytes([name, value]: Header): Header {
  return [name, /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString("latin1") : value];
}

async function read(response: IncomingMessage): Promise<Received | RunFault> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of response as AsyncIterable<Buffer>) {
    if ((size += piece.length) > MAX_BODY_BYTES)
      return { cause: "flood", problem: "It sent far too much.", hint: "Look for an endless loop." };
    pieces.push(piece);
  }
  return {
    status: response.statusCode ?? 0,
    reason: response.statusMessage,
    headers: Object.entries(response.headersDistinct).flatMap(([name, values = []]) =>
      values.map((value): Header => [name, value]),
    ),
    localRedirect: undefined,
    length: 0,
    body: Buffer.concat(pieces),
  };
}
