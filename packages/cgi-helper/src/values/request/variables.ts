import { encodeUrl } from "../../text/percent.ts";

/** The CGI variables by name, such as `REMOTE_ADDR` (RFC 3875, section 4.1). Any of them may be missing. */
export type Variables = Readonly<Record<string, string | undefined>>;

/** The variable in which a server passes a request header. */
export function variableFor(header: string): string {
  const name = header.toUpperCase().replaceAll("-", "_");
  return name === "CONTENT_TYPE" || name === "CONTENT_LENGTH" ? name : `HTTP_${name}`;
}

export function methodOf(variables: Variables): string {
  return variables.REQUEST_METHOD?.toUpperCase() || "GET";
}

export function scriptPathOf(variables: Variables): string {
  return pathInUrl(variables.SCRIPT_NAME ?? "");
}

/** The script's path with `path` after it, as PATH_INFO. */
export function pathBelowScript(variables: Variables, path: string): string {
  return scriptPathOf(variables) + (path && pathInUrl(path.startsWith("/") ? path : `/${path}`));
}

/** The site lies above `cgi-bin`, or else beside the script. */
export function siteRootOf(scriptPath: string): string {
  const folders = scriptPath.split("/").slice(0, -1);
  const bin = folders.findIndex((name) => name === "cgi-bin" || name === "fcgi-bin");
  return [...(bin < 0 ? folders : folders.slice(0, bin)), ""].join("/");
}

/** Paths arrive decoded. Two slashes at the start would make a link to another host. */
function pathInUrl(path: string): string {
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
