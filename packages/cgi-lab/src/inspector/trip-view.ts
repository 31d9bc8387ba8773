import { html, type Content, type Html } from "cgi-helper";
import { headerOf, queryOf } from "../host/variables.ts";
import { bytesAsText, printable } from "../text.ts";
import { curlCommand, shellCommand } from "./commands.ts";
import { decodingSteps } from "./decoding.ts";
import { formatHead } from "./resend.ts";
import { isWhole, MAX_KEPT_BYTES, type Trip } from "./trip.ts";

/** What the lecturer typed into the resend form, and what is wrong with it. */
export interface Edit {
  head: string;
  body: string;
  problem: string;
}

/** A trip from the browser to the program and back, in the order in which it happened. */
export function tripView(trip: Trip, edit?: Edit): Html {
  const { request, variables, outcome } = trip;
  const head = formatHead(request, variables.SERVER_PROTOCOL);
  return html`${stage("Browser → server", "The HTTP request", withBlankLine("The HTTP request", `${head}\n\n`, request.body))}
${stage("Server → program", "The environment", environment(variables))}
${stage("Server → program", "Standard input", listing("Standard input", request.body))}
${stage("In the program", "Decoding the fields", decoding(trip))}
${stage("Program → server", "Standard output", outcome ? message("Standard output", outcome.stdout) : html`<p>The program was not started.</p>`)}
${outcome && stage("Program → server", "Standard error, exit code and time", [listing("Standard error", outcome.stderr), ending(outcome)])}
${stage("Server → browser", "The HTTP response", trip.status ? message("The HTTP response", trip.response) : html`<p>The server went on to the Location by itself.</p>`)}
${isWhole(trip) ? again(trip, edit ?? { head, body: bytesAsText(request.body), problem: "" }) : html`<p>The body was too long to keep, so this request cannot be sent again.</p>`}`;
}

function stage(direction: string, title: string, content: Content): Html {
  return html`<div class="stage"><h2><small>${direction}</small> ${title}</h2>\n${content}</div>`;
}

function scrolling(label: string, content: Content): Html {
  return html`<section class="scrolling" tabindex="0" aria-label="${label}">${content}</section>`;
}

function asText(bytes: Buffer): string {
  return (
    printable(bytesAsText(bytes)) +
    (bytes.length >= MAX_KEPT_BYTES - 1024 ? "\n… (only the start was kept)" : "")
  );
}

function listing(label: string, bytes: Buffer): Html {
  return bytes.length === 0
    ? html`<p class="soft">Nothing.</p>`
    : scrolling(label, html`<pre>\n${asText(bytes)}</pre>`);
}

function message(label: string, bytes: Buffer): Html {
  const blank = /^\r?\n|\n\r?\n/.exec(bytes.toString("latin1"));
  if (!blank)
    return html`${listing(label, bytes)}<p class="problem">There is no blank line, so the header never ends.</p>`;
  const end = blank.index + blank[0].length;
  return withBlankLine(label, bytesAsText(bytes.subarray(0, end)), bytes.subarray(end));
}

function withBlankLine(label: string, head: string, body: Buffer): Html {
  const blankLine = html`<mark class="blank">blank line: the header ends here</mark>`;
  return scrolling(
    label,
    html`<pre><strong>${printable(head).trimEnd()}</strong>\n${blankLine}${asText(body)}</pre>`,
  );
}

function environment(variables: Record<string, string>): Html {
  // What a lecture is about comes first.
  const first = [
    "REQUEST_METHOD",
    "QUERY_STRING",
    "CONTENT_TYPE",
    "CONTENT_LENGTH",
    "SCRIPT_NAME",
    "PATH_INFO",
  ];
  const names = [
    ...new Set([...first.filter((name) => name in variables), ...Object.keys(variables).sort()]),
  ];
  const lines = names.map((name) => html`<strong>${name}</strong>=${printable(variables[name] ?? "")}\n`);
  return scrolling("The environment", html`<pre>${lines}</pre>`);
}

function decoding({ request }: Trip): Content {
  const query = queryOf(request.target);
  const type = headerOf(request.headers, "Content-Type") ?? "";
  const body = bytesAsText(request.body);
  if (!query && !body) return html`<p class="soft">No fields were sent.</p>`;
  const bodySteps = /^$|urlencoded/i.test(type)
    ? decodingSteps(body)
    : html`<p>It is ${type}, which is not percent-encoded.</p>`;
  return [
    query && html`<h3>From QUERY_STRING</h3>${decodingSteps(query)}`,
    body && html`<h3>From standard input</h3>${bodySteps}`,
  ];
}

function ending({ exitCode, signal, milliseconds, stopped }: NonNullable<Trip["outcome"]>): Html {
  const how = signal ? `Ended by ${signal}` : `Exit code ${exitCode ?? "?"}`;
  return html`<p><strong>${how}</strong>${stopped && ` (${stopped})`} after <strong>${Math.round(milliseconds)} ms</strong>.</p>`;
}

function again(trip: Trip, { head, body, problem }: Edit): Html {
  const command = (id: string, title: string, text: string): Html =>
    html`<h3>${title} <button type="button" data-copy="${id}" hidden>Copy</button></h3>
${scrolling(title, html`<pre id="${id}">${text}</pre>`)}`;
  return html`<h2 id="again">Send it again</h2>
<form method="post" action="/_lab/${trip.id}">${problem && html`<p class="problems" role="alert">${problem}</p>`}
<div class="field"><label for="head">Request line and headers</label><textarea id="head" name="head" rows="7" spellcheck="false">\n${head}</textarea></div>
<div class="field"><label for="body">Body</label><textarea id="body" name="body" rows="3" spellcheck="false">\n${body}</textarea></div>
<button type="submit">Resend</button></form>
${command("curl", "As a curl command", curlCommand(trip))}
${command("shell", "By hand, with no server", shellCommand(trip))}`;
}
