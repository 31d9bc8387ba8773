import { html, type Content } from "cgi-helper";
import { parseDocument } from "../../base/document.ts";
import { parseHead, withoutStatusLine } from "../../run/host/script-head.ts";
import { headerOf } from "../../run/host/variables.ts";
import { bytesAsText, printable, shorten } from "../../base/text.ts";
import { redirectOf, type Story, type Trip } from "./trip.ts";

/** What the browser does with a response. After a redirect, that includes the page on which the story ends. */
export function browserLines(trip: Trip, story: Story): Content {
  const head = parseHead(withoutStatusLine(trip.response));
  const cookies = "cause" in head ? [] : head.headers.filter(([name]) => /^set-cookie$/i.test(name));
  const location = redirectOf(trip);
  const mover = trip.status === undefined ? "The server goes on to" : "It goes on to";
  return [
    cookies.map(([, cookie]) => deed("It takes the cookie", cookie.replace(/;.*/s, ""))),
    location !== undefined && deed(mover, location),
    shownPage(story.at(-1) ?? trip),
  ];
}

function deed(what: string, detail: string): Content {
  return html`<div><strong class="good">${what}</strong> ${printable(detail)}</div>`;
}

function shownPage(trip: Trip): Content {
  const response = withoutStatusLine(trip.response);
  const head = parseHead(response);
  if ("cause" in head || redirectOf(trip) !== undefined) return undefined;
  const body = bytesAsText(response.subarray(head.length));
  const type = headerOf(head.headers, "Content-Type") ?? "";
  if (body === "") return deed("It gets no body.", "");
  if (!/^text\/|json/i.test(type)) return deed("It shows or saves", type);
  // Only the words: drawing the page would run its scripts and send its images' requests again.
  const lines = /html/i.test(type) ? parseDocument(body, ["nav", "svg"]).lines : body.split("\n");
  return [
    html`<div class="divider">it shows</div>`,
    lines.slice(0, 50).map((line) => html`<div class="shown">${printable(shorten(line, 200))}</div>`),
  ];
}
