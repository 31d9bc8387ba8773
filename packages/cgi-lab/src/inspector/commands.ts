import { basename, dirname } from "node:path";
import { headerOf } from "../host/variables.ts";
import { shellQuote } from "../text.ts";
import type { Trip } from "./trip.ts";

const NEXT_LINE = " \\\n  ";

/** Headers that belong to one connection, and that whoever sends the request again sets anew. */
export const CONNECTION_HEADER = /^(host|content-length|transfer-encoding|connection|expect)$/i;

export function curlCommand({ request, variables }: Trip): string {
  const { method, target, headers, body } = request;
  const url = `http://127.0.0.1:${variables.SERVER_PORT ?? ""}${target}`;
  const usualMethod = body.length > 0 ? "POST" : "GET";
  const words = [
    `curl --include --globoff --path-as-is ${shellQuote(url)}`,
    ...(method === "HEAD" ? ["--head"] : method === usualMethod ? [] : [`--request ${shellQuote(method)}`]),
    ...headers
      .filter(([name]) => !CONNECTION_HEADER.test(name))
      .map(([name, value]) => `--header ${shellQuote(value === "" ? `${name};` : `${name}: ${value}`)}`),
    // curl would otherwise invent a type for a body that had none.
    ...(body.length > 0 && !headerOf(headers, "Content-Type") ? ["--header Content-Type:"] : []),
    ...(body.length > 0 ? ["--data-binary @-"] : []),
  ];
  return feed(body) + words.join(NEXT_LINE);
}

/** Runs the script as the server did, with no server. */
export function shellCommand({ request, variables, file }: Trip): string {
  const settings = Object.entries(variables).map(([name, value]) => `${name}=${shellQuote(value)}`);
  const start = shellQuote(`./${basename(file)}`);
  return `cd ${shellQuote(dirname(file))} &&\n${feed(request.body)}${["env -i", ...settings, start].join(NEXT_LINE)}`;
}

function feed(body: Buffer): string {
  if (body.length === 0) return "";
  const text = body.toString("latin1");
  if (/^[ -~]*$/.test(text)) return `printf %s ${shellQuote(text)} | `;
  const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `printf -- ${shellQuote(text.replace(/[^ -~]|[%\\]/g, octal))} | `;
}
