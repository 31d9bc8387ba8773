// The visitors' book without the helper: each visitor adds one line to a file.
import { appendFileSync, mkdirSync, readFileSync, readSync } from "node:fs";
import { dirname, join } from "node:path";
import { lock } from "proper-lockfile";

const FORM = `<form method="post">
  <label>Personal name <input name="PersName"></label>
  <label>Family name <input name="FamName"></label>
  <button>Sign</button>
</form>`;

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

/** Adds a line to the book, and returns all its lines. */
async function sign(line: string): Promise<string[]> {
  // A server hands out whatever lies in the served folder, so the data goes beside that folder, not into it.
  const served = /^.*public_html/.exec(import.meta.dirname)?.[0] ?? dirname(import.meta.dirname);
  const folder = process.env.CGI_DATA_DIR || join(dirname(served), "cgi-data");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = join(folder, "by_hand_visitors.dat");

  // A visitor's number is that of their line. Without the lock, another could be added before we have counted.
  const retries = { retries: 200, minTimeout: 10, maxTimeout: 100 };
  const release = await lock(file, { realpath: false, stale: 5000, retries });
  try {
    appendFileSync(file, `${line}\n`);
    return readFileSync(file, "utf8").trimEnd().split("\n");
  } finally {
    await release();
  }
}

async function answer(): Promise<string> {
  // Only a POST may change anything: browsers and search engines send a GET whenever they like.
  if (process.env.REQUEST_METHOD !== "POST") return FORM;

  // URLSearchParams does the splitting and decoding that addup by hand spells out.
  const fields = new URLSearchParams(readBody());
  // A line break in a name would forge a second visitor.
  const oneLine = (name: string): string => (fields.get(name) ?? "").replace(/\s+/g, " ").trim();
  const [personal, family] = [oneLine("PersName"), oneLine("FamName")];
  if (personal === "" || family === "") return `<p>Please give both your names.</p>${FORM}`;

  // The file holds the names as they were typed. They are escaped on their way into a page.
  const lines = await sign(`${personal} ${family} visited on ${new Date().toUTCString()}`);
  const latest = lines.slice(-20).map((line) => `<li>${escapeHtml(line)}</li>`);
  return `<p>Hello, ${escapeHtml(personal)}! You are visitor number ${lines.length}.</p>
<ul>${latest.join("\n")}</ul>`;
}

try {
  console.log(`Content-Type: text/html; charset=utf-8

<!DOCTYPE html><html lang="en"><title>Visitors' book</title><h1>Visitors' book</h1>
${await answer()}</html>`);
} catch (error) {
  // Standard error goes to the server's log. The visitor still needs a header and an explanation.
  console.error(error);
  console.log("Status: 500\nContent-Type: text/plain\n\nThe book cannot be signed. The error log says why.");
}
