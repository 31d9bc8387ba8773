import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { readRequest } from "@cgi-lab/cli/internal/publish/serve/read-request.ts";
import type { ScriptResponse } from "@cgi-lab/cli/internal/run/host/outcome.ts";
import type { ScriptRequest } from "@cgi-lab/cli/internal/run/host/variables.ts";
import type { HostedCopy } from "./hosted-copy.ts";
import { takingTurns } from "./turns.ts";

const MAX_REDIRECTS = 10;
/** A page may load nothing from elsewhere, and send nothing there. Without "allow-top-navigation" it cannot replace the desk. */
const POLICY =
  "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:; form-action 'self'; " +
  "sandbox allow-forms allow-scripts allow-same-origin allow-modals";
/** A program's other headers could undo that policy, or reach beyond its own pages. */
const PASSED_ON = /^(content-(type|language|encoding)|location|refresh|set-cookie|www-authenticate|allow)$/i;

export interface ProgramServer {
  /** The program's address, then those of the other pages. */
  pages: string[];
  close(): Promise<void>;
}

/**
 * Serves a student's site on loopback. Cookies do not tell ports apart, so it gets a host name of its own, which
 * browsers resolve by themselves. Nobody can guess that name, and no request is answered without it.
 */
export async function serveProgram(copy: HostedCopy): Promise<ProgramServer> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `${randomBytes(16).toString("hex")}.localhost:${(server.address() as AddressInfo).port}`;
  // The copy's files may be touched only while nothing runs.
  const inTurn = takingTurns();

  const respond = async (message: IncomingMessage, response: ServerResponse): Promise<void> => {
    response.setHeader("Content-Security-Policy", POLICY).setHeader("Cache-Control", "no-store");
    if (message.headers.host !== host) return say(response, 403, "Open this program from the desk.");
    const request = await readRequest(message);
    if (!request) return say(response, 413, "That is too much to send.");
    await inTurn(() => answer(copy, request, response));
  };
  server.on("request", (message: IncomingMessage, response: ServerResponse) => {
    respond(message, response).catch((error: unknown) => say(response, 500, (error as Error).message));
  });
  return {
    pages: copy.pages.map(({ pathname }) => `http://${host}${pathname}`),
    close: () => {
      server.close().closeAllConnections();
      return inTurn(() => Promise.resolve(copy.close()));
    },
  };
}

async function answer(copy: HostedCopy, first: ScriptRequest, response: ServerResponse): Promise<void> {
  let request = first;
  for (let count = 0; count < MAX_REDIRECTS; count++) {
    const answered = await copy.answer({
      ...request,
      target: targetOf(copy, request.target) ?? request.target,
    });
    if ("cause" in answered) return say(response, 500, `${answered.problem}\n\n${answered.hint}`);
    if (answered.localRedirect === undefined) return send(copy, answered, response);
    const headers = first.headers.filter(([name]) => !/^content-/i.test(name));
    request = { method: "GET", target: answered.localRedirect, headers, body: Buffer.alloc(0) };
  }
  say(response, 500, "It redirects to itself without end.");
}

/** A link may be written for the student's own server. */
function targetOf(copy: HostedCopy, link: string): string | undefined {
  const found = copy.locate(new URL(link, "http://localhost"));
  return found && found.pathname + found.search;
}

function send(copy: HostedCopy, { status, headers, body }: ScriptResponse, response: ServerResponse): void {
  for (const [name, value] of headers.filter(([each]) => PASSED_ON.test(each))) {
    if (/^location$/i.test(name) && /^https?:/i.test(value)) {
      const target = targetOf(copy, value);
      if (target === undefined)
        return say(response, 200, `It redirects to ${value}, which is not part of the work.`);
      response.setHeader(name, target);
    } else {
      // A browser keeps only such cookies for a frame from another site.
      response.appendHeader(
        name,
        /^set-cookie$/i.test(name) ? `${value}; SameSite=None; Secure; Partitioned` : value,
      );
    }
  }
  response.writeHead(status).end(body);
}

function say(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(text);
}
