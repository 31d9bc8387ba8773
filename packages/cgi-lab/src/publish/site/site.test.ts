import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, writeScript } from "../../../../../tests/support/programs.ts";
import { findApp } from "../../base/lab.ts";
import { indexUnderServe, listingApps } from "./index-page.ts";
import { linkedToFastCgi, withoutDeadLinks } from "./links.ts";
import { writtenPages } from "./pages.ts";

const isDead = ({ target }) => target === "cgi-bin/gone.cgi";

test.each([
  ["<p>See <A HREF=../cgi-bin/gone.cgi?a=1>this <b>app</b></A>.", "<p>See this <b>app</b>."],
  ["<p>Visits: <img src='./../cgi-bin/gone.cgi'></p>", "<p>Visits: </p>"],
  ['<ul>\n  <li><a href="../cgi-bin/gone.cgi">a</a>\n  <li>b</ul>', "<ul><li>b</ul>"],
  ['<h2>Apps</h2><ul><li><a href="../cgi-bin/gone.cgi">a</a></li></ul><h2>More</h2>', "<h2>More</h2>"],
  [
    '<li><a href="../cgi-bin/gone.cgi">a</a> <a href="b.html">b</a></li>',
    '<li>a <a href="b.html">b</a></li>',
  ],
  ['<a href="cgi-bin/gone.cgi">below this page</a><!-- <a href="../cgi-bin/gone.cgi"> -->'],
  ['<a href="https://example.org/cgi-bin/gone.cgi">caf\xe9</a>'],
])("dead links are taken out of %j", (page, expected = page) => {
  expect(withoutDeadLinks("sub/page.html", Buffer.from(page, "latin1"), isDead).toString("latin1")).toBe(
    expected,
  );
});

test("links go to the FastCGI twin however they are quoted, and words about it stay", () => {
  const page =
    "<form action='cgi-bin/a.cgi/x'><a href=cgi-bin/a.cgi>cgi-bin/a.cgi</a><img src=cgi-bin/b.cgi></form>";
  expect(String(linkedToFastCgi("page.html", page, ["a"]))).toBe(
    "<form action='cgi-bin/a.fcgi/x'><a href=cgi-bin/a.fcgi>cgi-bin/a.cgi</a><img src=cgi-bin/b.cgi></form>",
  );
});

const INDEX = `<table class="apps"><tbody>
<tr><td><a href="cgi-bin/gone.cgi">Gone</a></td><td><a href="source/gone.html">Lesson</a></td></tr>
<tr><td><a href="cgi-bin/mine.cgi">My Perl</a></td></tr>
</tbody></table><code>/_lab/</code>`;

test("an app gets one row, from its own description and lesson", () => {
  const listed = listingApps(INDEX, [findApp("counter")]);
  expect(String(listed)).toMatch(
    /My Perl.*counter\.cgi.*<td>Counts visits<.*Why a file needs a lock.*<\/tbody>/s,
  );
  expect(listingApps(listed, [findApp("counter")])).toEqual(listed);
});

test("under serve, the index has the apps of the moment and the inspector", () => {
  const served = String(indexUnderServe(Buffer.from(INDEX), [findApp("counter")]));
  expect(served.match(/(?<=href=")[^"]+/g)).toEqual([
    "cgi-bin/mine.cgi",
    "cgi-bin/counter.cgi",
    "source/counter.html",
    "_lab/",
  ]);
});

test("data and scripts that have strayed among the pages are not published, and each is named", () => {
  const site = scratch();
  const data = [
    "ChatFile",
    "chatfile.bak",
    "debug.log",
    "old/a.dat",
    "cgi-data/a.txt",
    `todo-accounts/ab/${"ab".repeat(32)}.json`,
  ];
  const scripts = ["a.php", "a.phtml", "a.pl.bak", "a.ts"];
  for (const name of [...data, ...scripts, "menu.json", "menu.js"])
    writeScript(join(site, name), "text", 0o644);
  writeScript(join(site, "tool"), "#!/bin/sh\n");
  const keptBack = {};
  const pages = writtenPages(site, (path, reason) => (keptBack[path] = /data|script/.exec(reason)[0]));
  expect([...pages.keys()]).toEqual(["menu.js", "menu.json"]);
  expect(keptBack).toEqual(
    Object.fromEntries([
      ...data.map((name) => [name, "data"]),
      ...[...scripts, "tool"].map((name) => [name, "script"]),
    ]),
  );
});
