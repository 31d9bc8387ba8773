import { html, type Content, type Html } from "cgi-helper";
import type { Outcome } from "../../run/host/run-script.ts";
import { headerOf, queryOf } from "../../run/host/variables.ts";
import { bytesAsText } from "../../base/text.ts";
import { browserLines } from "./browser-lines.ts";
import { decodingSteps } from "./decoding.ts";
import { messageLines, textLines } from "./lines.ts";
import { environmentLines, requestLines } from "./request-lines.ts";
import type { Story, Trip } from "./trip.ts";

interface Step {
  who: "Browser" | "Server" | "Program";
  title: string;
  /** What a lecturer would say. */
  caption: string;
  content: Content;
  /** Stays in sight while the content scrolls. */
  ending?: Content;
}

/** A trip in six steps: from the browser to the program along the top, and back along the bottom. */
export function tripView(trip: Trip, story: Story): Html {
  const { outcome, status, response } = trip;
  const steps: Step[] = [
    {
      who: "Browser",
      title: "sends a request",
      caption: "The browser sends text: a request line, headers, a blank line, and for a POST a body.",
      content: requestLines(trip),
    },
    {
      who: "Server",
      title: "starts the program",
      caption: "The server turns the headers into environment variables, and the body into standard input.",
      content: environmentLines(trip),
    },
    {
      who: "Program",
      title: "decodes the fields",
      caption: "The program splits at & and at =, then reads + as a space and %XX as a byte.",
      content: decoding(trip),
    },
    {
      who: "Program",
      title: "prints its answer",
      caption: "On standard output, the program prints a header, a blank line and a body. Then it ends.",
      content: outcome ? messageLines(outcome.stdout) : remark("The program was not started."),
      ending: outcome && ending(outcome),
    },
    {
      who: "Server",
      title: "sends the response",
      caption: "The server makes a status line, adds headers of its own, and passes the rest on.",
      content: status ? messageLines(response) : remark("None yet: it follows the Location by itself."),
    },
    {
      who: "Browser",
      title: "acts on it",
      caption: "The browser keeps any cookie, then follows a redirect or shows the page.",
      content: browserLines(trip, story),
    },
  ];
  return html`<div class="trip">${steps.map(stepView)}</div>`;
}

function stepView({ who, title, caption, content, ending }: Step, index: number): Html {
  return html`<div class="step ${who.toLowerCase()}" data-caption="${caption}">
<h2><span class="who">${index + 1} ${who}</span> ${title}</h2>
<div class="room"><section class="lines" tabindex="0" aria-label="${who} ${title}">${content}</section></div>
${ending}</div>\n`;
}

function remark(text: string): Html {
  return html`<div class="soft">${text}</div>`;
}

function decoding({ request }: Trip): Content {
  const query = queryOf(request.target);
  const type = headerOf(request.headers, "Content-Type") ?? "";
  const body = bytesAsText(request.body);
  if (!query && !body) return remark("No fields were sent.");
  const bodySteps = /^$|urlencoded/i.test(type)
    ? decodingSteps(body)
    : remark(`It is ${type}, which is not percent-encoded.`);
  return [
    query && html`<div class="divider">from QUERY_STRING</div>${decodingSteps(query)}`,
    body && html`<div class="divider">from standard input</div>${bodySteps}`,
  ];
}

function ending({ stderr, exitCode, signal, milliseconds, stopped }: Outcome): Html {
  const how = signal ? `Ended by ${signal}` : `Exit code ${exitCode ?? "?"}`;
  const errors = html`<section class="lines errors" tabindex="0" aria-label="Standard error">${textLines(stderr)}</section>`;
  return html`${stderr.length > 0 && errors}
<p class="ending"><strong>${how}</strong>${stopped && ` (${stopped})`} after ${Math.round(milliseconds)} ms${stderr.length > 0 && html`, with <span class="bad">standard error</span>`}</p>`;
}
