// addup without the helper: find the form's fields, decode them, and answer.
import { readSync, writeFileSync } from "node:fs";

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

/** A browser sends a space as +, and each byte of an awkward character as % and two hexadecimal digits. */
function decode(text: string): string {
  // The + comes first. Otherwise a real plus, sent as %2B, would end as a space too.
  return text
    .replaceAll("+", " ")
    .replace(/(%[0-9a-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll("%", ""), "hex").toString());
}

/** Splits FirstNumber=54&SecondNumber=22 apart before it decodes, since a value may hold an encoded & or =. */
function readFields(encoded: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const pair of encoded.split("&")) {
    const [name = "", ...value] = pair.split("=");
    if (name !== "") fields.set(decode(name), decode(value.join("=")));
  }
  return fields;
}

/** Every field is text, and "54" + "22" is "5422". Number() alone would take an empty field for 0. */
function toNumber(text = ""): number {
  return text.trim() === "" ? NaN : Number(text);
}

// A GET has the same text after the ? of its address, and the server puts that in QUERY_STRING.
const fields = readFields(
  process.env.REQUEST_METHOD === "POST" ? readBody() : (process.env.QUERY_STRING ?? ""),
);
const first = toNumber(fields.get("FirstNumber"));
const second = toNumber(fields.get("SecondNumber"));

// Only numbers go into the page, never the visitor's own text, so there is nothing to escape.
let answer = `${first} plus ${second} is ${first + second}.`;
if (!Number.isFinite(first + second)) answer = "Please type a number in each field.";

// Descriptor 1 is standard output. console.log writes there too, but takes longer to start than all of this program.
writeFileSync(
  1,
  `Content-Type: text/html; charset=utf-8

<!DOCTYPE html><html lang="en"><title>Add up</title><h1>Add up</h1>
<p>${answer}</p>
<form method="post">
  <label>First number <input name="FirstNumber"></label>
  <label>Second number <input name="SecondNumber"></label>
  <button>Add</button>
</form></html>
`,
);
