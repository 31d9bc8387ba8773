import { html, type CgiRequest, type Fields, type Html, type RecordFile } from "cgi-helper";

const PER_PAGE = 20;

/** The page of messages that the request asks for, with links to its neighbours. */
export function messageList(book: RecordFile, request: CgiRequest): Html {
  const number = Math.max(1, Number.parseInt(request.query.get("page") ?? "") || 1);
  const { records, total } = book.read((number - 1) * PER_PAGE, number * PER_PAGE);
  if (total === 0) return html`<p>There are no messages yet.</p>`;

  const last = Math.ceil(total / PER_PAGE);
  const link = (page: number, text: string): Html =>
    html`<a href="${request.link({ page, name: request.query.get("name") })}">${text}</a>`;
  if (number > last) return html`<p>The book is not that long. Go to ${link(last, "its last page")}.</p>`;

  if (last === 1) return html`${records.map(message)}`;

  return html`${records.map(message)}
<p>${number > 1 && link(number - 1, "← Newer")} Page ${number} of ${last} ${number < last && link(number + 1, "Older →")}</p>`;
}

function message(entry: Fields): Html {
  return html`<article class="card">
<header><strong class="typed">${entry.get("name") || "Anonymous"}</strong> <small class="typed">${entry.get("date")}</small></header>
<div class="typed">${entry.get("message")}</div>
</article>\n`;
}
