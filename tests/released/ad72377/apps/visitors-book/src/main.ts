import { cgi, form, html, lineLog, page, redirect, submit, textField } from "cgi-helper";
import { required, text, timestamp, validate, type Html } from "cgi-helper";

const TITLE = "Visitors' book";
const book = lineLog("visitors.dat", { counter: "visitors.num" });

export default cgi(async (request) => {
  if (request.method === "POST") {
    const names = validate(request.form, {
      PersName: required("Please give your personal name.", text({ max: 100 })),
      FamName: required("Please give your family name.", text({ max: 100 })),
    });
    if (!names)
      return page(
        TITLE,
        html`<p>Thank you for coming. To sign the book, give both names.</p>`,
        signingForm(),
      );

    const visitor = await book.append(`${names.PersName} ${names.FamName} visited on ${timestamp()}`);
    // The greeting is a page of its own, so that reloading it does not sign again.
    return redirect(request.link({ visitor, PersName: names.PersName }), { status: 303 });
  }

  const visitor = request.query.get("visitor") ?? "";
  if (!/^\d+$/.test(visitor)) return page(TITLE, signingForm(), await latestVisitors());

  return page(
    TITLE,
    html`<p class="lead typed">Hello, ${request.query.get("PersName")}! You are visitor number ${visitor}.</p>`,
    await latestVisitors(),
    html`<p>Please <a href="${request.scriptPath}">call again</a>.</p>`,
  );
});

function signingForm(): Html {
  return form(
    textField("PersName", { label: "Personal name" }),
    textField("FamName", { label: "Family name" }),
    submit("Sign the book"),
  );
}

async function latestVisitors(): Promise<Html> {
  const lines = (await book.tail(20)).reverse();
  if (lines.length === 0) return html`<p>Nobody has signed yet.</p>`;
  return html`<h2>Latest visitors</h2>
<ul>${lines.map((line) => html`<li class="typed">${line}</li>`)}</ul>`;
}
