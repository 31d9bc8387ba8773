// The response form without the helper. A program remembers nothing between requests, so a form that comes back
// filled in is one that we print again, with the visitor's answers written into its HTML.
import { readSync } from "node:fs";

const COMPUTERS = ["Macintosh", "Windows PC", "UNIX system", "Phone or tablet"];

/** A POST comes on standard input. The server may never close that, so read CONTENT_LENGTH bytes and no more. */
function readBody(): string {
  const body = Buffer.alloc(Number(process.env.CONTENT_LENGTH) || 0);
  let filled = 0;
  while (filled < body.length) {
    const count = readSync(0, body, { offset: filled });
    if (count === 0) break;
    filled += count;
  }
  return body.toString("utf8", 0, filled);
}

/** Unescaped, a < would start a tag in our page, and a " would end an attribute. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const isPost = process.env.REQUEST_METHOD === "POST";
// URLSearchParams does the splitting and decoding that addup by hand spells out.
const fields = new URLSearchParams(isPost ? readBody() : process.env.QUERY_STRING);
// A list sends its name once for each choice: computer=Macintosh&computer=UNIX+system.
const computers = fields.getAll("computer");
// A box that is not ticked sends nothing at all.
const isStudent = fields.has("student");

/** What was typed in a field, ready to go into the page. */
function typed(name: string): string {
  return escapeHtml(fields.get(name)?.trim() ?? "");
}

/** Each kind of field keeps its answer in another way: by value, checked, selected, or as its content. */
function form(): string {
  const options = COMPUTERS.map(
    (name) => `<option${computers.includes(name) ? " selected" : ""}>${name}</option>`,
  );
  return `<form method="post">
  <p><label>Name <input name="name" value="${typed("name")}"></label></p>
  <p><label>Email address <input name="email" value="${typed("email")}"></label></p>
  <p><label><input type="checkbox" name="student"${isStudent ? " checked" : ""}> I am a student</label></p>
  <p><label>Computers that you use <select name="computer" multiple>${options.join("")}</select></label></p>
  <p><label>Your opinion <textarea name="opinion">${typed("opinion")}</textarea></label></p>
  <button>Send</button>
</form>`;
}

function summary(): string {
  return `<p>Thank you, ${typed("name")}.</p>
<ul>
  <li>Email address: ${typed("email")}</li>
  <li>Student: ${isStudent ? "yes" : "no"}</li>
  <li>Computers: ${escapeHtml(computers.join(", ")) || "(no response)"}</li>
  <li>Opinion: ${typed("opinion") || "(no response)"}</li>
</ul>`;
}

function answer(): string {
  if (fields.toString() === "") return form();
  if (typed("name") === "" || typed("email") === "")
    return `<p>Please give your name and email address.</p>${form()}`;
  return summary();
}

console.log(`Content-Type: text/html; charset=utf-8

<!DOCTYPE html><html lang="en"><title>Response form</title><h1>Response form</h1>
${answer()}</html>`);
