import { existsSync, readFileSync } from "node:fs";
import {
  createServer,
  STATUS_CODES,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from "node:http";
import { join, relative } from "node:path";
import { html } from "cgi-helper";
import { MAX_LOCAL_REDIRECTS } from "../../run/host/script-head.ts";
import { cgiVariables, redirectVariables, type ScriptRequest } from "../../run/host/variables.ts";
import { Inspector, isFromOwnOrigin } from "../inspector/inspector.ts";
import { bytesAsText, printable } from "../../base/text.ts";
import { Answer } from "./answer.ts";
import { callScript } from "./cgi.ts";
import type { PlugIn } from "./plug-in.ts";
import { RaceTrack, type Folders } from "./race-track.ts";
import { MAX_BODY_BYTES, readRequest } from "./read-request.ts";
import { notFound, route, type ScriptRoute } from "./route.ts";
import { sendFile } from "./send-file.ts";

const FILE_METHODS = ["GET", "HEAD", "POST"];

const RACE = "/_lab/race";

export interface Site extends Folders {
  seconds: number;
  /** Every request waits for it. */
  plugIn?: () => Promise<PlugIn>;
}

interface Visit {
  /** The real site, or the copy for a race. */
  site: Site;
  plugIn: PlugIn | undefined;
  message: IncomingMessage;
  response: ServerResponse;
  answer: Answer;
  /** The variables of each script that has redirected locally. */
  redirects: Record<string, string>[];
}

/** A web server that hosts CGI scripts as RFC 3875 describes, with a process for each request. */
export function createSiteServer(realSite: Site): Server {
  const inspector = new Inspector();
  const track = new RaceTrack(realSite);

  async function dispatch(visit: Visit, request: ScriptRequest): Promise<void> {
    const { site, message, response, answer } = visit;
    const found = route(site.folder, site.dataFolder, request.target);
    if (found.kind === "refusal") {
      refuse(answer, found);
    } else if (found.kind === "folder") {
      const { pathname, search } = new URL(request.target.replace(/^[/\\]+/, "/"), "http://localhost");
      answer.explain(301, "Moved", "This is a folder.", [["Location", `${pathname}/${search}`]]);
    } else if (found.kind === "script") {
      await serveScript(visit, request, found);
    } else if (!FILE_METHODS.includes(request.method)) {
      answer.explain(405, "Method Not Allowed", "This is a plain file.", [
        ["Allow", FILE_METHODS.join(", ")],
      ]);
    } else {
      if (request.method === "POST")
        console.warn(
          printable(
            `${request.target} is a plain file, which ignores a POST. A form's action must be a script.`,
          ),
        );
      if (found.file === join(site.folder, "index.html")) sendIndex(found.file, visit);
      else sendFile(found.file, message, response);
    }
  }

  async function serveScript(visit: Visit, request: ScriptRequest, script: ScriptRoute): Promise<void> {
    const { site, message, response, answer, redirects } = visit;
    const found = await visit.plugIn?.findBuild(
      join(realSite.folder, relative(site.folder, script.file)),
      site.dataFolder,
    );
    const copy = found && "copy" in found ? found : undefined;
    const file = copy?.copy ?? script.file;
    // A debug build takes the real site for its home, so a race runs the normal one.
    const build =
      found && ("problem" in found || ("debugTwin" in found && site === realSite)) ? found : undefined;
    if (!build && !existsSync(file)) {
      refuse(answer, notFound(script.scriptName));
      return;
    }
    const { localPort: port, remotePort } = message.socket;
    const place = { ...script, file, documentRoot: site.folder, dataFolder: site.dataFolder };
    const earlier = redirects.at(-1);
    const variables = {
      ...cgiVariables(request, place, { port, remotePort, protocol: `HTTP/${message.httpVersion}` }),
      ...copy?.variables,
      ...(earlier && redirectVariables(earlier)),
    };
    const gone = new AbortController();
    response.on("close", () => response.writableEnded || gone.abort());

    const call = { file, build, request, variables, seconds: site.seconds, signal: gone.signal };
    const { outcome, localRedirect } = await callScript(call, answer);
    // The inspector would send a racing request again to the real counter.
    if (site === realSite)
      inspector.record({ request, file, variables, outcome, status: answer.status, response: answer.sent });
    console.log(printable(`${answer.status ?? "→"} ${request.method} ${request.target}`));
    if (outcome?.stderr.length) console.error(printable(bytesAsText(outcome.stderr)).trimEnd());

    if (localRedirect === undefined) return;
    if (redirects.push(variables) > MAX_LOCAL_REDIRECTS) {
      answer.explain(500, "Endless redirect", `The script keeps sending the server to ${localRedirect}.`);
      return;
    }
    const headers = request.headers.filter(([name]) => !/^content-length$/i.test(name));
    await dispatch(visit, { method: "GET", target: localRedirect, headers, body: Buffer.alloc(0) });
  }

  /** The address itself lists the scripts, and a POST to it starts afresh. The copy of the site lies below it. */
  async function race(visit: Visit, request: ScriptRequest): Promise<void> {
    const target = request.target.slice(RACE.length);
    if (!isFromOwnOrigin(request)) {
      refuse(visit.answer, { status: 403, reason: "Only this server's own pages can start a race." });
    } else if (target === "/") {
      const built = (await visit.plugIn?.scripts()) ?? [];
      if (request.method === "POST") track.renew();
      visit.response.writeHead(200, { "Content-Type": "application/json", "Cache-Control": "no-store" });
      visit.response.end(JSON.stringify([...new Set([...track.scripts(), ...built])].sort()));
    } else {
      await dispatch({ ...visit, site: { ...realSite, ...track.copy } }, { ...request, target });
    }
  }

  async function handle(message: IncomingMessage, response: ServerResponse, answer: Answer): Promise<void> {
    const [request, plugIn] = await Promise.all([readRequest(message), realSite.plugIn?.()]);
    const visit = { site: realSite, plugIn, message, response, answer, redirects: [] };
    if (!request)
      refuse(answer, { status: 413, reason: `This server takes at most ${MAX_BODY_BYTES} bytes.` });
    else if (request.target.startsWith(`${RACE}/`)) await race(visit, request);
    else if (!/^\/_lab(\/|\?|$)/.test(request.target)) await dispatch(visit, request);
    else if (!(isFromOwnOrigin(request) && plugIn?.handle(request, response, inspector)))
      await inspector.handle(request, response);
  }

  return createServer((message, response) => {
    const answer = new Answer(response);
    handle(message, response, answer).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else answer.explain(500, "cgi-lab could not serve this", html`<pre>${String(error)}</pre>`);
    });
  });
}

function refuse(answer: Answer, { status, reason }: { status: number; reason: string }): void {
  answer.explain(status, STATUS_CODES[status] ?? "Error", reason);
}

function sendIndex(file: string, { answer, plugIn }: Visit): void {
  const written = readFileSync(file);
  const index = plugIn?.index(written) ?? written;
  answer.writeHead(200, undefined, [
    ["Content-Type", "text/html"],
    ["Cache-Control", "no-store"],
  ]);
  answer.write(index);
  answer.end();
}
