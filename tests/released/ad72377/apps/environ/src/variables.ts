/** The variables of RFC 3875, section 4.1, and those that well-known servers add. */
const MEANINGS = new Map([
  ["AUTH_TYPE", "How the server checked the user"],
  ["CONTENT_LENGTH", "How many bytes wait on standard input"],
  ["CONTENT_TYPE", "How those bytes are encoded"],
  ["CONTEXT_DOCUMENT_ROOT", "The folder that CONTEXT_PREFIX stands for"],
  ["CONTEXT_PREFIX", "The start of the URL that led to this folder"],
  ["DOCUMENT_ROOT", "The folder of the server's pages"],
  ["DOCUMENT_URI", "The path that was asked for, decoded"],
  ["FCGI_ROLE", "What the program does under FastCGI"],
  ["GATEWAY_INTERFACE", "The version of CGI"],
  ["HTTPS", "Set when the connection is encrypted"],
  ["PATH", "Where the program finds commands"],
  ["PATH_INFO", "What follows the script's name in the URL"],
  ["PATH_TRANSLATED", "PATH_INFO as a file name"],
  ["QUERY_STRING", "What follows the ? in the URL, still encoded"],
  ["REDIRECT_STATUS", "The status before an internal redirect"],
  ["REMOTE_ADDR", "The client's address"],
  ["REMOTE_HOST", "The client's host name"],
  ["REMOTE_IDENT", "The user, as the client's machine names them"],
  ["REMOTE_PORT", "The client's port"],
  ["REMOTE_USER", "The user that the server checked"],
  ["REQUEST_METHOD", "GET, POST or another method"],
  ["REQUEST_SCHEME", "http or https"],
  ["REQUEST_URI", "The path and query as they were sent"],
  ["SCRIPT_FILENAME", "The program's file"],
  ["SCRIPT_NAME", "The program's own path in the URL"],
  ["SERVER_ADDR", "The server's address"],
  ["SERVER_ADMIN", "Whom to tell about the server"],
  ["SERVER_NAME", "The server's host name"],
  ["SERVER_PORT", "The port that the request came to"],
  ["SERVER_PROTOCOL", "The version of HTTP"],
  ["SERVER_SIGNATURE", "The footer of the server's own pages"],
  ["SERVER_SOFTWARE", "The server's name and version"],
]);

// HTTP_PROXY is no header: it is the server's own setting, and may hold a password.
const CREDENTIAL = /COOKIE|AUTH|TOKEN|SECRET|PASS|KEY|SESSION|CREDENTIAL|JWT|ASSERTION|^HTTP_PROXY$/;

export function isPublic(name: string): boolean {
  return MEANINGS.has(name) || (name.startsWith("HTTP_") && !CREDENTIAL.test(name));
}

export function meaningOf(name: string): string | undefined {
  if (!name.startsWith("HTTP_")) return MEANINGS.get(name);
  return `The request's ${name.slice("HTTP_".length).toLowerCase().replaceAll("_", "-")} header`;
}
