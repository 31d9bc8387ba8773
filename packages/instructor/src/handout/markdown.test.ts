import { join } from "node:path";
import { expect, test } from "vitest";
import { appAt } from "@cgi-lab/cli/internal/base/lab.ts";
import { studentsPartOf } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { scratch, writeScript } from "../../../../tests/support/programs.ts";
import { withoutDeadLinks, withoutQuotes } from "./markdown.ts";
import { quoteFinder } from "./quotes.ts";

test.each([
  ["[a](b.md) [c](gone.md) ![d](gone.svg)", "[a](b.md) c d"],
  ["[a](b.md#the-lock) [c](b.md#gone) [d](#gone)", "[a](b.md#the-lock) c d"],
  ["> - [two\n>   lines](gone.md)", "> - two\nlines"],
  ["[a][next]\n\n[next]: gone.md", "a\n\n"],
  ["`[a](gone.md)` [b](https://example.org/)", "`[a](gone.md)` [b](https://example.org/)"],
])("dead links in %j", (page, expected) => {
  const files = new Map([
    ["a.md", page],
    ["b.md", "## The `lock`"],
  ]);
  expect(withoutDeadLinks("a.md", page, files)).toBe(expected);
});

test("the course's own parts are dropped, and one without an end is refused", () => {
  const page = (text) => studentsPartOf(writeScript(join(scratch(), "README.md"), text));
  expect(page("a\r\n\r\n<!-- course only -->\r\nsecret\r\n<!-- end -->\r\n\r\nb\r\n")).toBe("a\n\nb\n");
  expect(() => page("<!-- course only -->\nsecret")).toThrow("has no <!-- end -->");
});

test("a worked example may share a few lines with a solution, but not most of it", () => {
  const opening = `const body = process.env.REQUEST_METHOD === "POST" ? readFileSync(0, "utf8") : "";
const fields = new URLSearchParams(body || process.env.QUERY_STRING);
console.log("Content-Type: text/html; charset=utf-8");`;
  const solution = `${opening}
const [first, second] = [Number(fields.get("FirstNumber")), Number(fields.get("SecondNumber"))];
if (Number.isNaN(first + second)) console.log("<p>Please give two numbers.</p>");
else console.log("<p>The sum of " + first + " and " + second + " is " + (first + second) + "</p>");`;
  const folder = scratch();
  writeScript(join(folder, "src/by-hand.ts"), solution);
  const shown = (code) => withoutQuotes(`Try:\n\n\`\`\`ts\n${code}\n\`\`\`\n`, quoteFinder([appAt(folder)]));
  expect(shown(`${opening}\nconsole.log(fields.get("city"));`)).toContain("city");
  expect(shown(solution)).toBe("Try:\n\n_(Code from a solution is left out here.)_\n");
});
