import { scriptCommand, shellCommand } from "../../run/host/shell.ts";
import { argumentsOf, headerOf } from "../../run/host/variables.ts";
import type { Trip } from "./trip.ts";

/** Headers that belong to one connection, and that whoever sends the request again sets anew. */
export const CONNECTION_HEADER = /^(host|content-length|transfer-encoding|connection|expect)$/i;

export function curlCommand({ request, variables }: Trip): string {
  const { method, target, headers, body } = request;
  const url = `http://127.0.0.1:${variables.SERVER_PORT ?? ""}${target}`;
  const usualMethod = body.length > 0 ? "POST" : "GET";
  const lines = [
    ["curl", "--include", "--globoff", "--path-as-is", url],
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

/** Runs the script as the server did, with no server. */
export function byHandCommand({ request, variables, file }: Trip): string {
  const args = argumentsOf(request.target);
  return scriptCommand(file, { variables, args, input: request.body });
}
