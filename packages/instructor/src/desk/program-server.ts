import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { readRequest } from "@cgi-lab/cli/internal/publish/serve/read-request.ts";
import type { ScriptResponse } from "@cgi-lab/cli/internal/run/host/outcome.ts";
import { MAX_LOCAL_REDIRECTS } from "@cgi-lab/cli/internal/run/host/script-head.ts";
import type { Header, ScriptRequest } from "@cgi-lab/cli/internal/run/host/variables.ts";
import type { Instance } from "@cgi-lab/cli/internal/check/site.ts";
import { takingTurns } from "@cgi-lab/cli/internal/base/turns.ts";

/** A page may load nothing from elsewhere, and send nothing there. Without "allow-top-navigation" it cannot replace the desk. */
const POLICY =
  "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:; form-action 'self'; " +
  "sandbox allow-forms allow-scripts allow-same-origin allow-modals";
/** A program's other headers could undo that policy, or reach beyond its own pages. */
const PASSED_ON = /^(content-(type|language|encoding)|location|refresh|set-cookie|www-authenticate|allow)$/i;

type Reply = Pick<ScriptResponse, "status" | "headers" | "body">;

export interface ProgramServer {
  /** The program's address, then those of the other pages. */
  pages: string[];
  close(): Promise<void>;
}

/**
 * Serves a student's site on loopback. Cookies do not tell ports apart, so it gets a host name of its own, which
 * browsers resolve by themselves. Nobody can guess that name, and no request is answered without it.
 */
export async function serveProgram(copy: Instance): Promise<ProgramServer> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `${randomBytes(16).toString("hex")}.localhost:${(server.address() as AddressInfo).port}`;
  // The copy's files may be touched only while nothing runs.
  const inTurn = takingTurns();

  const replyTo = async (message: IncomingMessage): Promise<Reply> => {
    if (message.headers.host !== host) return saying(403, "Open this program from the desk.");
    const request = await readRequest(message);
    return request ? inTurn(() => answer(copy, request)) : saying(413, "That is too much to send.");
  };
  server.on("request", (message: IncomingMessage, response: ServerResponse) => {
    const send = ({ status, headers, body }: Reply): void => {
      for (const [name, value] of headers) response.appendHeader(name, value);
      response
        .writeHead(status, { "Content-Security-Policy": POLICY, "Cache-Control": "no-store" })
        .end(body);
    };
    replyTo(message)
      .catch((error: unknown) => saying(500, (error as Error).message))
      .then(send)
      .catch(() => response.destroy());
  });
  return {
    pages: [copy.address, ...copy.otherPages].map(({ pathname }) => `http://${host}${pathname}`),
    close: async () => {
      server.close().closeAllConnections();
      await inTurn(() => Promise.resolve());
      copy.close();
    },
  };
}

async function answer(copy: Instance, first: ScriptRequest): Promise<Reply> {
  let request = first;
  for (let count = 0; count < MAX_LOCAL_REDIRECTS; count++) {
    const answered = await copy.answer({
      ...request,
      target: targetOf(copy, request.target) ?? request.target,
    });
    if ("cause" in answered) return saying(500, `${answered.problem}\n\n${answered.hint}`);
    if (answered.localRedirect === undefined) return forBrowser(copy, answered);
    const headers = first.headers.filter(([name]) => !/^content-/i.test(name));
    request = { method: "GET", target: answered.localRedirect, headers, body: Buffer.alloc(0) };
  }
  return saying(500, "It redirects to itself without end.");
}

/** A link may be written for the student's own server. */
function targetOf(copy: Instance, link: string): string | undefined {
  const found = copy.locate(new URL(link, "http://localhost"));
  return found && found.pathname + found.search;
}

function forBrowser(copy: Instance, { status, headers: own, body }: Reply): Reply {
  const headers: Header[] = [];
  for (const [name, value] of own.filter(([each]) => PASSED_ON.test(each))) {
    if (/^location$/i.test(name) && /^https?:/i.test(value)) {
      const target = targetOf(copy, value);
      if (target === undefined)
        return saying(200, `It redirects to ${value}, which is not part of the work.`);
      headers.push([name, target]);
    } else {
      // A browser keeps only such cookies for a frame from another site.
      headers.push([
        name,
        /^set-cookie$/i.test(name) ? `${value}; SameSite=None; Secure; Partitioned` : value,
      ]);
    }
  }
  return { status, headers, body };
}

function saying(status: number, text: string): Reply {
  return { status, headers: [["Content-Type", "text/plain; charset=utf-8"]], body: Buffer.from(text) };
}
