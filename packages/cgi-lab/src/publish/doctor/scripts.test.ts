import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { scratch, writeScript } from "../../../../../tests/support/programs.ts";
import { scriptsIn } from "./scripts.ts";

test("a folder's scripts are found with or without a #! line, and its libraries and pages are not", () => {
  const [folder, elsewhere] = [scratch(), scratch()];
  const files = [
    ["good.cgi", '#!/usr/bin/perl\nrequire "./lib.pl";\nprint "Location: show.py\\n\\n";', 0o755],
    ["LOUD.CGI", "", 0o644],
    ["show.py", "import tools\nprint(page)", 0o755],
    ["plain.rb", 'puts "Content-Type: text/html"', 0o644],
    ["bare", "#!/bin/sh\ntclsh inner.tcl", 0o644],
    ["lib.pl", "#!/usr/bin/perl\n1;", 0o755],
    ["tools.py", 'HEADER = "Content-Type: text/html"', 0o755],
    ["inner.tcl", 'puts "Content-Type: text/html"', 0o644],
    ["Unused.pm", "#!/usr/bin/perl\n1;", 0o755],
    ["client.js", "console.log(1)", 0o755],
    ["page.html", "Content-Type: text/html", 0o755],
  ];
  for (const [name, text, mode] of files) writeScript(join(folder, name), text, mode);
  writeScript(join(elsewhere, "far.cgi"), "");
  symlinkSync(elsewhere, join(folder, "linked"));
  symlinkSync(".", join(folder, "loop"));
  expect(scriptsIn(folder).map((script) => relative(folder, script))).toEqual([
    "LOUD.CGI",
    "bare",
    "good.cgi",
    "linked/far.cgi",
    "plain.rb",
    "show.py",
  ]);
});
