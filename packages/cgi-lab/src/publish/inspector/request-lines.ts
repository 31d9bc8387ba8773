import { html, type Content, type Html } from "cgi-helper";
import { queryOf } from "../../run/host/variables.ts";
import { printable } from "../../base/text.ts";
import { BLANK_LINE, foldRoutine, isRoutine, textLines } from "./lines.ts";
import type { Trip } from "./trip.ts";

// A part of the request and what it became share a `data-variable`, so that pointing at one shows the other.
const INPUT = "standard input";

/** What a lecture is about, in its order. */
const FIRST = [
  "REQUEST_METHOD",
  "SCRIPT_NAME",
  "PATH_INFO",
  "QUERY_STRING",
  "CONTENT_TYPE",
  "CONTENT_LENGTH",
];

export function requestLines({ request, variables }: Trip): Content {
  const { method, target, headers, body } = request;
  const path = target.replace(/\?.*/s, "");
  const scriptDepth = (variables.SCRIPT_NAME ?? "").split("/").length;
  const script = path.split("/").slice(0, scriptDepth).join("/");
  const parts = [
    linked("REQUEST_METHOD", method),
    " ",
    linked("SCRIPT_NAME", script),
    path !== script && linked("PATH_INFO", path.slice(script.length)),
    path !== target && ["?", linked("QUERY_STRING", queryOf(target))],
    " ",
    linked("SERVER_PROTOCOL", variables.SERVER_PROTOCOL ?? ""),
  ];
  const lines = headers.map(([name, value]) => ({
    line: pair(variableFor(name, variables), `${name}:`, ` ${value}`),
    routine: isRoutine(name, value),
  }));
  return [html`<div><strong>${parts}</strong></div>`, foldRoutine(lines, "header"), BLANK_LINE, input(body)];
}

export function environmentLines({ request, variables }: Trip): Content {
  const fromHeaders = request.headers
    .filter(([name, value]) => !isRoutine(name, value))
    .map(([name]) => variableFor(name, variables));
  const shown = [...FIRST, ...fromHeaders].filter((name) => name in variables);
  const lines = [...new Set([...shown, ...Object.keys(variables).sort()])].map((name) => ({
    line: pair(name, name, `=${variables[name] ?? ""}`),
    routine: !shown.includes(name),
  }));
  const heading = request.body.length > 0 && html`<div class="divider">${INPUT}</div>`;
  return [foldRoutine(lines, "variable"), heading, input(request.body)];
}

/** Empty for a header that the server keeps from the program (RFC 3875, section 4.1.18). */
function variableFor(header: string, variables: Record<string, string>): string {
  const key = header.toUpperCase().replaceAll("-", "_");
  const variable = key === "CONTENT_TYPE" || key === "CONTENT_LENGTH" ? key : `HTTP_${key}`;
  return variable in variables && !header.includes("_") ? variable : "";
}

function linked(variable: string, text: string): Html {
  return html`<span data-variable="${variable}">${printable(text)}</span>`;
}

function pair(variable: string, name: string, rest: string): Html {
  return html`<div data-variable="${variable}"><strong>${name}</strong>${printable(rest)}</div>`;
}

function input(body: Buffer): Content {
  return body.length > 0 && html`<div data-variable="${INPUT}">${textLines(body)}</div>`;
}
