import type { ServerResponse } from "node:http";
import type { Html } from "cgi-helper";
import { headerOf, type ScriptRequest } from "../../run/host/variables.ts";
import { emptyPage, scripts, storyList, tripPage } from "./page.ts";
import { parseEdited, resend } from "./resend.ts";
import { History, isWhole, MAX_TRIPS, type Recording, type Trip } from "./trip.ts";

const POLICY = "default-src 'self'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

/** Serves `/_lab/`: the requests that scripts have had, and the whole trip of each. */
export class Inspector {
  readonly #history = new History();
  readonly #listeners = new Set<ServerResponse>();

  /** Returns the id of the trip. */
  record(recording: Recording): number {
    this.#history.add(recording);
    for (const listener of this.#listeners) this.#notify(listener);
    return this.#history.newestId;
  }

  async handle(request: ScriptRequest, response: ServerResponse): Promise<void> {
    const path = request.target.replace(/^\/_lab\/?|\?.*/gs, "");
    const history = this.#history;
    const trip = path === "" ? history.stories[0]?.[0] : history.find(Number(path));
    const script = scripts.get(path);
    if (!isFromOwnOrigin(request)) {
      send(
        response,
        403,
        "text/plain",
        "The inspector and the workbench answer only their own pages, at a loopback address.\n",
      );
    } else if (script) {
      send(response, 200, "text/javascript", script);
    } else if (path === "events") {
      response.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" });
      this.#listeners.add(response.on("close", () => this.#listeners.delete(response)));
      this.#notify(response);
    } else if (trip && request.method === "POST" && isWhole(trip)) {
      await this.#resend(trip, new URLSearchParams(request.body.toString()), response);
    } else if (trip) {
      show(response, 200, tripPage(history, trip));
    } else if (path === "") {
      show(response, 200, emptyPage(history, "Use an app in another window, and its request appears here."));
    } else {
      const reason = /^\d+$/.test(path)
        ? `That request is not here. The inspector keeps the latest ${MAX_TRIPS}.`
        : "There is no such page. The index leads to the lessons and the manual.";
      show(response, 404, emptyPage(history, reason));
    }
  }

  async #resend(trip: Trip, fields: URLSearchParams, response: ServerResponse): Promise<void> {
    const [head, body] = [fields.get("head") ?? "", fields.get("body") ?? ""];
    const before = this.#history.newestId;
    let problem = "That request did not reach a script. Check its path.";
    try {
      await resend(parseEdited(head, body, trip.request.body), response.socket?.localPort ?? 0);
    } catch (error) {
      problem = (error as Error).message;
    }
    if (this.#history.newestId > before) response.writeHead(303, { Location: `/_lab/${before + 1}` }).end();
    else show(response, 422, tripPage(this.#history, trip, { head, body, problem }));
  }

  #notify(listener: ServerResponse): void {
    const news = { newestId: this.#history.newestId, list: storyList(this.#history.stories).toString() };
    // A page that has stopped reading must not make the server's memory grow.
    if (listener.writableLength > 4_000_000) listener.destroy();
    else listener.write(`data: ${JSON.stringify(news)}\n\n`);
  }
}

/** Trips hold cookies and passwords. Another site must not read them, not even by pointing its name at 127.0.0.1. */
export function isFromOwnOrigin({ headers }: ScriptRequest): boolean {
  const host = headerOf(headers, "Host") ?? "";
  const origin = headerOf(headers, "Origin") ?? `http://${host}`;
  const fetchSite = headerOf(headers, "Sec-Fetch-Site") ?? "none";
  const isLoopback = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(host);
  return isLoopback && origin === `http://${host}` && ["none", "same-origin"].includes(fetchSite);
}

function show(response: ServerResponse, status: number, page: Html): void {
  send(response, status, "text/html", page.toString());
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  const headers = {
    "Content-Type": `${type}; charset=utf-8`,
    "Cache-Control": "no-store",
    "Content-Security-Policy": POLICY,
  };
  response.writeHead(status, headers).end(body);
}
