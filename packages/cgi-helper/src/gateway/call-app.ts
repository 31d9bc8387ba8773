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

/** The request that `callApp` makes. With nothing set, it is a plain GET. */
export interface TestRequest {
  /** POST if there is a form or a body, else GET. */
  method?: string;
  /** The fields of the URL. */
  query?: TestFields;
  /** The fields of the body. A value that is a `File` is uploaded. */
  form?: TestFields;
  /** A body of your own, such as JSON. Give its `Content-Type` in `headers`. */
  body?: string | Uint8Array | Blob | FormData | URLSearchParams;
  /** Request headers by name, such as `Cookie`. */
  headers?: Readonly<Record<string, string>>;
  /** CGI variables to add or replace, such as `PATH_INFO`. */
  variables?: Variables;
  /** The folder for data files. Without one, the call starts with no data and leaves none behind. */
  dataFolder?: string;
}

/** What the program answered. */
export interface TestResponse {
  /** Such as 200. */
  status: number;
  /** The response's headers. */
  headers: ResponseHeaders;
  /** The body as text. */
  body: string;
  /** The body as bytes. */
  bytes: Buffer;
  /** What went to the server's error log. */
  log: string;
}

/**
 * Makes one request to a program, with no server. For several that share cookies and data, use `browse`.
 *
 * @example
 * const { status, body } = await callApp(app, { form: { name: "Ada" } });
 * expect(status).toBe(200);
 * expect(body).toContain("Hello, Ada");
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
