import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { stylesheet } from "cgi-helper";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { theOneCalled } from "../intake/called.ts";
import { SIDE_BY_SIDE_CSS } from "../report/side-by-side.ts";
import type { Change, Marks } from "./marks.ts";
import { deskPage } from "./page.ts";
import type { Programs } from "./programs.ts";
import { viewOf } from "./views.ts";

const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; " +
    "frame-src http://*.localhost:*; form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
  // The token is in the address, which a student's page must not learn.
  "Referrer-Policy": "same-origin",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

type Reply = [status: number, type: string, body: string];

/** Returns the desk's address. Its token is never put in a cookie, since other ports would be sent that too. */
export async function startDesk(marks: Marks, programs: Programs, port: number): Promise<string> {
  const server = createServer();
  await once(server.listen(port, "127.0.0.1"), "listening");
  const home = new URL(
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/${randomBytes(24).toString("hex")}/`,
  );

  const replyTo = async (request: IncomingMessage): Promise<Reply> => {
    if (!isFromDesk(request, home))
      return [403, "text/plain", "Open the address that cgi-lab review printed."];
    const { pathname, searchParams } = new URL(request.url ?? "", home);
    const [path, wanted] = [pathname.slice(home.pathname.length), searchParams.get("student")];
    if (path === "desk.js") return [200, "text/javascript", read(path)];
    if (path === "desk.css") return [200, "text/css", stylesheet + SIDE_BY_SIDE_CSS + read(path)];

    const warnings =
      request.method === "POST" ? await marks.change(wanted ?? "", changeIn(await text(request))) : [];
    const { run, marked } = await marks.current();
    const student = wanted === null ? marked.students[0] : theOneCalled(wanted, marked.students);
    if (!student) return [404, "text/plain", "The last run has no students."];
    if (path === "") return [200, "text/html", deskPage(marked, student, warnings).toString()];
    const view = await viewOf(path, { student, marked, run, programs });
    return view ? [200, "text/html", view.toString()] : [404, "text/plain", "There is no such page."];
  };
  server.on("request", (request: IncomingMessage, response: ServerResponse) => {
    void replyTo(request)
      .catch((error: unknown): Reply => [
        error instanceof UserError ? 400 : 500,
        "text/plain",
        (error as Error).message,
      ])
      .then(([status, type, body]) =>
        response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body),
      );
  });
  return home.href;
}

/** The host stops a name that was pointed at loopback, and the origin another site's form or script. */
function isFromDesk({ url = "", method, headers: { host, origin } }: IncomingMessage, home: URL): boolean {
  const [given, token] = [Buffer.from(url.slice(0, home.pathname.length)), Buffer.from(home.pathname)];
  const isOwnOrigin = origin === home.origin || (origin === undefined && method === "GET");
  return host === home.host && isOwnOrigin && given.length === token.length && timingSafeEqual(given, token);
}

function changeIn(body: string): Change {
  const fields = new URLSearchParams(body);
  const field = (name: string): string => fields.get(name)?.normalize().trim() ?? "";
  if (fields.has("accept")) return "accept";
  if (fields.has("remove")) return { remove: field("remove") };
  return { add: { check: fields.get("check") ?? "", points: field("points"), comment: field("comment") } };
}

function read(file: string): string {
  return readFileSync(join(import.meta.dirname, "browser", file), "utf8");
}
