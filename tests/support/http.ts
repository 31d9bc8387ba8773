import { once } from "node:events";
import { request, type IncomingHttpHeaders, type IncomingMessage } from "node:http";

export interface HttpCall {
  method?: string;
  headers?: Record<string, string>;
  /** A list is sent in chunks. */
  body?: string | Buffer | string[];
}

export interface HttpResult {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
}

/** Unlike fetch, it sends the path and the Host header exactly as given, and follows no redirect. */
export async function http(
  base: string,
  path: string,
  { method, headers, body }: HttpCall = {},
): Promise<HttpResult> {
  const { hostname, port, pathname } = new URL(base);
  const type = body !== undefined && { "Content-Type": "application/x-www-form-urlencoded" };
  const outgoing = request({
    hostname,
    port,
    path: path.startsWith("/") ? path : pathname + path,
    method: method ?? (body === undefined ? "GET" : "POST"),
    headers: { ...type, ...headers },
    agent: false,
  });
  for (const chunk of Array.isArray(body) ? body : []) outgoing.write(chunk);
  outgoing.end(Array.isArray(body) ? undefined : body);
  const [incoming] = (await once(outgoing, "response")) as [IncomingMessage];
  outgoing.on("error", () => undefined);
  const text = Buffer.concat((await incoming.toArray()) as Buffer[]).toString();
  return { status: incoming.statusCode ?? 0, headers: incoming.headers, body: text };
}
