import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, writeScript } from "../../../../../tests/support/programs.ts";
import { appAt, findApp } from "../../base/lab.ts";
import { lessonPage } from "./lesson-page.ts";
import { renderMarkdown } from "./markdown.ts";

test.each([
  ["## Read `<it>`", '<h2 id="read-it">Read <code>&lt;it&gt;</code></h2>'],
  ["```console\n$ echo '<' \\\n  b\n<\n```", /<strong>\$ echo .*&lt;.* \\\n {2}b<\/strong>\n&lt;/],
  ["```http\nStatus: 200\n\nNote: <b>\n```", /">Status<\/span>: 200\n\nNote: &lt;b&gt;/],
  ["```text\n<a>\n```", '<pre class="unbroken" tabindex="0"><code>&lt;a&gt;'],
  ["```ts\nconst a = '<';\n```", '<span class="hljs-keyword">const</span>'],
  ["| | n |\n|-|-:|\n| a | 1 |", '<td></td><th scope="col" class="right">n</th>'],
])("%j is rendered", (page, markup) => {
  expect(String(renderMarkdown(page, (url) => url))).toMatch(markup);
});

test("a lesson's page leads only to what a deployed site has, and carries its pictures", () => {
  const app = appAt(join(scratch(), "poll"));
  writeScript(app.main, 'import "./votes.ts";');
  for (const file of ["src/votes.ts", "hidden-checks.ts", "bytes.svg"])
    writeScript(join(app.folder, file), "<svg/>");
  writeScript(
    join(app.folder, "README.md"),
    "![Bytes](bytes.svg) [a](../addup/README.md#x) [b](../../docs/guide.md#y) [c](../../public_html/race.html) [d](/_lab/) [e](src/votes.ts)",
  );
  const page = lessonPage(app);
  expect(page).toContain(
    `<img src="data:image/svg+xml;base64,${btoa("<svg/>")}" alt="Bytes"> <a href="addup.html#x">a</a> b <a href="../race.html">c</a> d <a href="poll.html#source">e</a>`,
  );
  expect(page.match(/(?<=<h2><code>)[^<]+/g)).toEqual(["src/main.ts", "src/votes.ts"]);
});

test("the twin stands before the main file, and each has a link that runs it", () => {
  expect(lessonPage(findApp("addup"))).toMatch(
    /src\/by-hand\.ts<\/code> <a href="..\/cgi-bin\/addup-by-hand\.cgi".*src\/main\.ts<\/code> <a href="..\/cgi-bin\/addup\.cgi"/s,
  );
});
