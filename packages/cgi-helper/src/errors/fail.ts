import { html, type Content } from "../values/html/html.ts";
import { page } from "../pages/page.ts";
import { writeLog } from "../log/log.ts";
import type { Exchange } from "../exchange/exchange.ts";
import { ResponseHeaders } from "../values/response/headers.ts";
import { Reply } from "../values/response/reply.ts";
import { statusPhrase } from "../values/response/status.ts";
import { describeError, messageOf } from "../log/describe.ts";
import { ErrorStop } from "../values/error-stop.ts";

interface Report {
  status: number;
  title: string;
  content: Content;
  /** The same for a terminal, or for the end of a plain-text response. */
  text: string;
  css?: readonly string[];
  headers?: ErrorStop["details"]["headers"];
}

/** Ends an exchange with the page that suits the error. If the response is already out, only the log hears. */
export function fail(exchange: Exchange, error: unknown): void {
  const report = error instanceof ErrorStop ? reportStop(exchange, error) : reportCrash(exchange, error);
  const { status, title, content, text, css } = report;
  const headers = new ResponseHeaders().set("Status", status).set("Cache-Control", "no-store");
  try {
    for (const [name, value] of Object.entries(report.headers ?? {})) headers.set(name, value);
  } catch (badHeader) {
    fail(exchange, badHeader);
    return;
  }
  const body = exchange.host.isTerminal ? `${title}: ${text}\n` : page({ title, css }, content);
  exchange.output.abort(new Reply(headers, body), {
    markup: html`\n<div class="problems" role="alert"><h2>${title}</h2>${content}</div>\n`,
    text: `${title}: ${text}\n`,
  });
}

function reportStop(exchange: Exchange, { status, explanation, message, details }: ErrorStop): Report {
  const known = status >= 200 && statusPhrase(status) ? status : 500;
  const title = details.title ?? statusPhrase(known) ?? "Error";
  const report = { status: known, title, headers: details.headers };
  if (known < 500 && details.log === undefined)
    return { ...report, content: paragraph(explanation), text: message };

  const reference = logWithReference(exchange, [message, details.log].filter(Boolean).join(" "));
  const forDeveloper = exchange.debug && details.log && html`<pre>${details.log}</pre>`;
  return {
    ...report,
    content: [paragraph(explanation), forDeveloper, referenceNote(reference)],
    text: message,
  };
}

function reportCrash(exchange: Exchange, error: unknown): Report {
  const { debug, host } = exchange;
  const reference = logWithReference(exchange, describeError(error));
  const text = debug || host.isTerminal ? messageOf(error) : `reference ${reference}`;
  const explanation = debug ? debug.explain(error) : paragraph(crashMessage(exchange, error, reference));
  const title = debug ? "The program crashed" : "Something went wrong";
  return { status: 500, title, content: [explanation, referenceNote(reference)], text, css: debug?.css };
}

function crashMessage(exchange: Exchange, error: unknown, reference: string): Content {
  const custom = exchange.options.crashMessage;
  try {
    if (custom !== undefined) return typeof custom === "function" ? custom(error, reference) : custom;
  } catch (second) {
    writeLog(exchange, "ERR", `crashMessage itself failed: ${describeError(second)}`);
  }
  return "This program failed before it could finish. It is not your fault.";
}

function logWithReference(exchange: Exchange, text: string): string {
  const reference = Math.random().toString(16).slice(2, 10).padEnd(8, "0");
  writeLog(exchange, "ERR", `[${reference}] ${text}`);
  return reference;
}

function paragraph(content: Content): Content {
  return typeof content === "string" ? html`<p>${content}</p>\n` : content;
}

function referenceNote(reference: string): Content {
  return html`<p class="soft">The error log has the details under the reference <code>${reference}</code>.</p>`;
}
