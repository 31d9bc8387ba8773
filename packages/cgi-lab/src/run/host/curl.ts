import { shellCommand } from "./shell.ts";
import { headerOf, type ScriptRequest } from "./variables.ts";

/** Headers that belong to one connection, and that whoever sends the request again sets anew. */
export const CONNECTION_HEADER = /^(host|content-length|transfer-encoding|connection|expect)$/i;

/** A command that sends the request again. With a `user`, curl asks for the password. */
export function asCurl(origin: string, { method, target, headers, body }: ScriptRequest, user = ""): string {
  const usualMethod = body.length > 0 ? "POST" : "GET";
  const lines = [
    ["curl", "--include", "--globoff", "--path-as-is", origin + target],
    ...(user ? [["--user", user]] : []),
    ...(method === "HEAD" ? [["--head"]] : method === usualMethod ? [] : [["--request", method]]),
    ...headers
      .filter(([name]) => !CONNECTION_HEADER.test(name))
      .map(([name, value]) => ["--header", value === "" ? `${name};` : `${name}: ${value}`]),
    // curl would otherwise invent a type for a body that had none.
    ...(body.length > 0 && !headerOf(headers, "Content-Type") ? [["--header", "Content-Type:"]] : []),
    ...(body.length > 0 ? [["--data-binary", "@-"]] : []),
  ];
  return shellCommand({ lines, input: body });
}
