import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { App } from "../app.ts";
import type { Pair } from "../values/request/fields.ts";
import { variableFor, type Variables } from "../values/request/variables.ts";
import { Exchange } from "../exchange/exchange.ts";
import { ResponseHeaders } from "../values/response/headers.ts";
import { inScope } from "../exchange/scope.ts";
import { readOnce } from "../exchange/host.ts";
import { respond } from "./respond.ts";
import { encodeBody, encodeQuery, type TestBody, type TestFields } from "./test-body.ts";

export const TEST_SCRIPT = "/cgi-bin/test.cgi";

export interface TestRequest {
  /** POST if there is a form or a body, else GET. */
  method?: string;
  /** Fields by name, or a query that is already encoded. */
  query?: TestFields;
  form?: TestFields;
  body?: string | Uint8Array | Blob | FormData | URLSearchParams;
  headers?: Readonly<Record<string, string>>;
  variables?: Variables;
  /** Without one, the call starts with no data and leaves none behind. */
  dataFolder?: string;
}

export interface TestResponse {
  status: number;
  headers: ResponseHeaders;
  body: string;
  bytes: Buffer;
  /** What went to the server's error log. */
  log: string;
}

/**
 * Calls an app in this process, with no server.
 *
 * @example
 * const { status, body } = await callApp(addup, { form: { FirstNumber: "54", SecondNumber: "22" } });
 */
export async function callApp(app: App, request: TestRequest = {}): Promise<TestResponse> {
  const body = await encodeBody(request.form, request.body);
  const dataFolder = request.dataFolder ?? mkdtempSync(join(tmpdir(), "cgi-data-"));
  const pieces: Buffer[] = [];
  let head = "";
  let log = "";

  const exchange = new Exchange({
    program: { path: "/test.cgi", pid: process.pid, dataFolder },
    variables: variablesOf(request, body),
    read: readOnce(body.bytes),
    write(text, piece) {
      head += text;
      pieces.push(piece);
    },
    log: (text) => void (log += text),
    end: () => undefined,
  });
  await inScope({ exchange }, () => respond(app, exchange));
  if (request.dataFolder === undefined) rmSync(dataFolder, { recursive: true });

  const headers = new ResponseHeaders();
  const lines = head.replace(/^HTTP\/\S+/, "Status:").matchAll(/^([^:\r\n]+): ([^\r]*)/gm);
  for (const [, name = "", value = ""] of lines) headers.append(name, value);
  const bytes = Buffer.concat(pieces);
  return { status: headers.status, headers, body: bytes.toString(), bytes, log };
}

function variablesOf(request: TestRequest, body: TestBody): Variables {
  const headers = Object.entries(request.headers ?? {}).map(([name, value]): Pair => [
    variableFor(name),
    value,
  ]);
  return {
    GATEWAY_INTERFACE: "CGI/1.1",
    SERVER_PROTOCOL: "HTTP/1.1",
    SERVER_NAME: "localhost",
    SCRIPT_NAME: TEST_SCRIPT,
    REQUEST_METHOD: request.method ?? ((request.form ?? request.body) === undefined ? "GET" : "POST"),
    QUERY_STRING: encodeQuery(request.query),
    CONTENT_LENGTH: String(body.bytes.length),
    ...(body.type && { CONTENT_TYPE: body.type }),
    ...Object.fromEntries(headers),
    ...request.variables,
  };
}
