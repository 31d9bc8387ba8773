import { encodeUrl } from "../../text/percent.ts";

/** The meta-variables of RFC 3875, section 4.1. Any of them may be missing. */
export type Variables = Readonly<Record<string, string | undefined>>;

/** The variable in which a server passes a request header. */
export function variableFor(header: string): string {
  const name = header.toUpperCase().replaceAll("-", "_");
  return name === "CONTENT_TYPE" || name === "CONTENT_LENGTH" ? name : `HTTP_${name}`;
}

export function methodOf(variables: Variables): string {
  return variables.REQUEST_METHOD?.toUpperCase() || "GET";
}

/** SCRIPT_NAME arrives decoded. Two slashes at its start would make a link to another host. */
export function scriptPathOf(variables: Variables): string {
  const path = variables.SCRIPT_NAME ?? "";
  if (!/^\/\/|[^\w/.~-]/.test(path)) return path;
  return encodeUrl(path.replace(/^\/+/, "/").replace(/[%?#]/g, encodeURIComponent));
}

export function originOf(variables: Variables): string {
  const secure = /^(on|1)$/i.test(variables.HTTPS ?? "") || variables.REQUEST_SCHEME === "https";
  const scheme = secure ? "https" : "http";
  const { HTTP_HOST = "", SERVER_NAME, SERVER_PORT } = variables;
  if (/^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(HTTP_HOST)) return `${scheme}://${HTTP_HOST}`;
  const port = !SERVER_PORT || SERVER_PORT === (secure ? "443" : "80") ? "" : `:${SERVER_PORT}`;
  return `${scheme}://${SERVER_NAME || "localhost"}${port}`;
}
