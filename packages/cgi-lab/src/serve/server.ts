import { existsSync } from "node:fs";
import {
  createServer,
  STATUS_CODES,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from "node:http";
import { html } from "cgi-helper";
import sirv from "sirv";
import { cgiVariables, type ScriptRequest } from "../host/variables.ts";
import { Inspector } from "../inspector/inspector.ts";
import { bytesAsText, printable } from "../text.ts";
import { Answer } from "./answer.ts";
import type { FindBuild } from "./builder.ts";
import { callScript } from "./cgi.ts";
import { MAX_BODY_BYTES, readRequest } from "./read-request.ts";
import { notFound, route, type ScriptRoute } from "./route.ts";

const MAX_LOCAL_REDIRECTS = 10;

export interface Site {
  folder: string;
  dataFolder: string;
  seconds: number;
  findBuild: FindBuild;
}

interface Visit {
  message: IncomingMessage;
  response: ServerResponse;
  answer: Answer;
}

/** A web server that hosts CGI scripts as RFC 3875 describes, with a process for each request. */
export function createSiteServer(site: Site): Server {
  const inspector = new Inspector();
  const sendFile = sirv(site.folder, { dev: true, extensions: [] });

  async function dispatch(visit: Visit, request: ScriptRequest, redirects: number): Promise<void> {
    const { message, response, answer } = visit;
    const found = route(site.folder, site.dataFolder, request.target);
    if (found.kind === "refusal") refuse(answer, found);
    else if (found.kind === "folder")
      answer.explain(301, "Moved", "This is a folder.", [["Location", `${encodeURI(found.path)}/`]]);
    else if (found.kind === "script") await serveScript(visit, request, found, redirects);
    else if (request.method !== "GET" && request.method !== "HEAD") {
      answer.explain(405, "Method Not Allowed", "This is a plain file. A form's action must be a script.", [
        ["Allow", "GET, HEAD"],
      ]);
    } else {
      // sirv gets the path that was checked, not the one that was sent.
      message.url = encodeURI(found.path);
      sendFile(message, withoutDefaultCharset(response), () => refuse(answer, notFound(found.path)));
    }
  }

  async function serveScript(
    visit: Visit,
    request: ScriptRequest,
    script: ScriptRoute,
    redirects: number,
  ): Promise<void> {
    const { message, response, answer } = visit;
    const { file } = script;
    const build = await site.findBuild(file);
    if (!build && !existsSync(file)) {
      refuse(answer, notFound(script.scriptName));
      return;
    }
    const connection = { port: message.socket.localPort, protocol: `HTTP/${message.httpVersion}` };
    const variables = cgiVariables(
      request,
      { ...script, documentRoot: site.folder, dataFolder: site.dataFolder },
      connection,
    );
    const gone = new AbortController();
    response.on("close", () => response.writableEnded || gone.abort());

    const call = { file, build, variables, input: request.body, seconds: site.seconds, signal: gone.signal };
    const { outcome, localRedirect } = await callScript(call, answer);
    inspector.record({ request, file, variables, outcome, status: answer.status, response: answer.sent });
    console.log(printable(`${answer.status ?? "→"} ${request.method} ${request.target}`));
    if (outcome?.stderr.length) console.error(printable(bytesAsText(outcome.stderr)).trimEnd());

    if (localRedirect === undefined) return;
    if (redirects >= MAX_LOCAL_REDIRECTS) {
      answer.explain(500, "Endless redirect", `The script keeps sending the server to ${localRedirect}.`);
      return;
    }
    const headers = request.headers.filter(([name]) => !/^content-/i.test(name));
    await dispatch(
      visit,
      { method: "GET", target: localRedirect, headers, body: Buffer.alloc(0) },
      redirects + 1,
    );
  }

  async function handle(visit: Visit): Promise<void> {
    const request = await readRequest(visit.message);
    if (!request)
      refuse(visit.answer, { status: 413, reason: `This server takes at most ${MAX_BODY_BYTES} bytes.` });
    else if (/^\/_lab(\/|\?|$)/.test(request.target)) await inspector.handle(request, visit.response);
    else await dispatch(visit, request, 0);
  }

  return createServer((message, response) => {
    const answer = new Answer(response);
    handle({ message, response, answer }).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else answer.explain(500, "cgi-lab could not serve this", html`<pre>${String(error)}</pre>`);
    });
  });
}

function refuse(answer: Answer, { status, reason }: { status: number; reason: string }): void {
  answer.explain(status, STATUS_CODES[status] ?? "Error", reason);
}

/** sirv calls every page UTF-8. Like Apache, leave that to the page, so that one saved as windows-1252 works. */
function withoutDefaultCharset(response: ServerResponse): ServerResponse {
  if (/\.html?$/i.test(response.req.url ?? "")) response.setHeader("Content-Type", "text/html");
  return response;
}
