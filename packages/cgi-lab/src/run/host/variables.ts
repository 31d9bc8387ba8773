import { delimiter, dirname } from "node:path";
import { SERVER_PATH, SYSTEM_VARIABLES } from "../../base/platform.ts";
import { percentDecode } from "../../base/raw-bytes.ts";

export type Header = readonly [name: string, value: string];

/** What every browser sends, so that a script may count on it. */
export const BROWSER_HEADERS: readonly Header[] = [
  ["Host", "localhost"],
  ["User-Agent", "Mozilla/5.0 (compatible; cgi-lab)"],
  ["Accept", "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"],
  ["Accept-Language", "en-US,en;q=0.5"],
  ["Accept-Encoding", "identity"],
  ["Connection", "keep-alive"],
];

export interface ScriptRequest {
  method: string;
  /** The path and query as they were sent. */
  target: string;
  headers: readonly Header[];
  body: Buffer;
}

export interface ScriptPlace {
  file: string;
  scriptName: string;
  pathInfo?: string;
  documentRoot: string;
  dataFolder: string;
}

export function headerOf(headers: readonly Header[], name: string): string | undefined {
  return headers.find(([each]) => each.toLowerCase() === name.toLowerCase())?.[1];
}

export function queryOf(target: string): string {
  return /\?(.*)/s.exec(target)?.[1] ?? "";
}

/** A query with no `=` is also a list of arguments (RFC 3875, section 4.4). Apache escapes them as for a shell. */
export function argumentsOf(target: string): string[] {
  const query = queryOf(target);
  if (query === "" || query.includes("=")) return [];
  return query.split("+").map((word) => {
    const [beforeNul = ""] = percentDecode(word).split("\0");
    return beforeNul.replace(/[&;`'"|*?~<>^()[\]{}$\\\n]/g, "\\$&");
  });
}

/** The meta-variables of RFC 3875, section 4.1, and those that Apache adds. Nothing of our own environment but the way to node. */
export function cgiVariables(
  { method, target, headers, body }: ScriptRequest,
  { file, scriptName, pathInfo, documentRoot, dataFolder }: ScriptPlace,
  { port = 80, remotePort = 49_152, protocol = "HTTP/1.1" } = {},
): Record<string, string> {
  const variables: Record<string, string> = {
    GATEWAY_INTERFACE: "CGI/1.1",
    REQUEST_METHOD: method,
    REQUEST_URI: target,
    QUERY_STRING: queryOf(target),
    SCRIPT_NAME: scriptName,
    SCRIPT_FILENAME: file,
    DOCUMENT_ROOT: documentRoot,
    CONTEXT_DOCUMENT_ROOT: documentRoot,
    CONTEXT_PREFIX: "",
    REQUEST_SCHEME: "http",
    REMOTE_ADDR: "127.0.0.1",
    REMOTE_PORT: String(remotePort),
    SERVER_ADDR: "127.0.0.1",
    SERVER_ADMIN: "webmaster@localhost",
    SERVER_SIGNATURE: "",
    SERVER_NAME: headerOf(headers, "Host")?.replace(/:\d+$/, "") ?? "localhost",
    SERVER_PORT: String(port),
    SERVER_PROTOCOL: protocol,
    SERVER_SOFTWARE: "cgi-lab",
    PATH: [...new Set([dirname(process.execPath), ...SERVER_PATH.split(delimiter)])].join(delimiter),
    ...SYSTEM_VARIABLES,
    CGI_DATA_DIR: dataFolder,
    ...(pathInfo && { PATH_INFO: pathInfo, PATH_TRANSLATED: documentRoot + pathInfo }),
    ...((body.length > 0 || method === "POST") && { CONTENT_LENGTH: String(body.length) }),
  };
  for (const [name, value] of headers) {
    // HTTP_PROXY would steer the script's own requests, and a name with _ could pose as one with -.
    if (/^(proxy|content-length|transfer-encoding)$|[^a-z\d-]/i.test(name)) continue;
    const key = name.toUpperCase().replaceAll("-", "_");
    const variable = key === "CONTENT_TYPE" ? key : `HTTP_${key}`;
    const earlier = variables[variable];
    variables[variable] = earlier === undefined ? value : earlier + (key === "COOKIE" ? "; " : ", ") + value;
  }
  return variables;
}

/** After a local redirect, Apache keeps the first request's URI and hands on the earlier variables, renamed. */
export function redirectVariables(earlier: Record<string, string>): Record<string, string> {
  const renamed = Object.entries(earlier).map(([name, value]) => [`REDIRECT_${name}`, value] as const);
  return {
    ...Object.fromEntries(renamed),
    REDIRECT_STATUS: "200",
    REDIRECT_URL: `${earlier.SCRIPT_NAME ?? ""}${earlier.PATH_INFO ?? ""}`,
    REQUEST_URI: earlier.REQUEST_URI ?? "",
  };
}
