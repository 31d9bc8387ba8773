import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { findInterpreter } from "../../packages/cgi-lab/src/run/host/interpreter.ts";
import { findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { scratch } from "../support/programs.ts";
import { expectLost, folderOf, markFiles, SECONDS, solution } from "./marking.ts";

const MAIN = '#include <stdio.h>\n#include "list.h"\nint main(void) { puts(HEADER); list(); }\n';
const LIST =
  "#include <stdio.h>\nextern char **environ;\nvoid list(void) { for (char **e = environ; *e; e++) puts(*e); }\n";
const IN_C = {
  "src/main.c": MAIN,
  "src/list.c": LIST,
  "include/list.h":
    'void list(void);\n#ifndef HEADER\n#define HEADER "Content-Type: text/plain\\n"\n#endif\n',
};

describe("C and C++", { timeout: 300_000 }, () => {
  test("sources are compiled together, also when the main one is named", async () => {
    const assignment = await loadAssignment(findApp("environ"), true);
    expectLost(
      await mark(
        assignment,
        join(folderOf({ ...IN_C, "src/list.h": IN_C["include/list.h"] }), "src/main.c"),
        SECONDS,
      ),
      "sorted",
    );
  });

  test("a Makefile is obeyed, once, and what was built elsewhere is not used", async () => {
    const tally = join(scratch(), "tally");
    const Makefile = `show.cgi:\n\techo >> ${tally}\n\tcc -Iinclude '-DHEADER="Content-Type: text/html\\n"' -o $@ src/main.c src/list.c\n`;
    const folder = folderOf({ ...IN_C, Makefile });
    writeFileSync(join(folder, "show.cgi"), Buffer.from("cffaedfe0c000001", "hex"));
    expectLost(
      await mark(await loadAssignment(findApp("environ"), true), folder, SECONDS),
      "sorted",
      "markup",
    );
    expect(readFileSync(tally, "utf8")).toBe("\n");
  });

  test("a Makefile that works only on the student's server is passed over", async () => {
    expectLost(await markFiles("environ", { ...IN_C, Makefile: "all:\n\tfalse\n" }), "sorted");
  });

  test("a compile error is the student's, and names the line", async () => {
    const { problem, notMarked } = await markFiles("environ", {
      "environ.cpp": solution("environ.cpp", ["lines;", "lines"]),
    });
    expect([problem, notMarked]).toEqual([expect.stringMatching(/environ\.cpp:[89]:.*error/), undefined]);
  });
});

test("a script for a machine whose sh is bash runs", async () => {
  expectLost(
    await markFiles("environ", { "a.cgi": '#!/bin/sh\necho -e "Content-Type: text/plain\\n"\nenv | sort' }),
  );
});

describe("what this machine lacks is never a zero", () => {
  test.each([
    ["an interpreter", { "a.cgi": "#!/usr/bin/frobnitz\nshow 1" }, "Install frobnitz"],
    [
      "a wrapper's interpreter",
      { "a.cgi": "#!/bin/sh\n./a.fr", "a.fr": "#!/usr/bin/frobnitz\nshow 1" },
      "Install frobnitz",
    ],
    ["a Python module", { "a.py": "import frobnitz" }, "Python module frobnitz"],
    ["Python's cgi", { "a.py": `raise ModuleNotFoundError("No module named 'cgi'")` }, "legacy-cgi"],
    ["a Perl module", { "a.pl": "use Frob::Nitz;" }, "Frob/Nitz.pm"],
    ["a Ruby library", { "a.rb": "require 'frobnitz'" }, "Ruby library frobnitz"],
    ["a Tcl package", { "a.tcl": "package require frobnitz" }, "Tcl package frobnitz"],
    ["an old function of PHP's", { "a.php": "<?php mysql_connect();" }, "mysql_connect"],
    ["an npm package", { "a.ts": 'export { default } from "frobnitz";' }, "npm package frobnitz"],
    ["a command", { "a.sh": "printf 'Content-Type: text/plain\\n\\n'\nenv | frobnitz" }, "command frobnitz"],
    ["a C library", { "a.c": "#include <frobnitz.h>\nint main() {}" }, "frobnitz.h"],
    ["a language", { "Environ.java": "class Environ {}" }, "cannot run Environ.java"],
    ["a way to choose", { "a.pl": solution("environ.pl"), "b.pl": solution("environ.pl") }, "a.pl or b.pl"],
  ])("%s", async (_, files, remedy) => {
    expect((await markFiles("environ", files)).notMarked).toContain(remedy);
  });

  test("Python 2 is known by its print, and is marked only where it is installed", async () => {
    const script =
      '#!/usr/bin/python\nimport os\nprint "Content-Type: text/plain\\n"\nfor n in sorted(os.environ): print n, os.environ[n]';
    const marking = await markFiles("environ", { "a.cgi": script });
    if (findInterpreter("python2")) expectLost(marking);
    else expect(marking.notMarked).toContain("Install Python 2");
  });

  test("a folder with no program is the student's own lack", async () => {
    const { problem, notMarked } = await markFiles("environ", { "notes.txt": "Sorry." });
    expect([problem, notMarked]).toEqual([expect.stringContaining("no script"), undefined]);
  });
});
