import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { cgiLab } from "../support/command.ts";
import { scratch, writeScript } from "../support/programs.ts";

const HEADER = String.raw`Content-Type: text/html\n\n`;

async function grade(name, cwd, flag) {
  const { code, stderr } = await cgiLab(
    ["grade", name, "class", flag, "--core", "--seed", "1", "--format", "json"],
    { cwd },
  );
  expect(code, stderr).toBe(0);
  const { students } = JSON.parse(readFileSync(join(cwd, `${name}-grades.json`), "utf8"));
  return Object.fromEntries(students.map((each) => [each.student, each]));
}

function classWith(files) {
  const cwd = scratch();
  for (const [path, text] of Object.entries(files))
    writeScript(join(cwd, "class", path), text.replaceAll("CWD", cwd));
  return cwd;
}

test(
  "right counters in five languages pass in the sandbox, the race included",
  { timeout: 300_000 },
  async () => {
    const cwd = classWith({
      "c/counter.c": `#include <stdio.h>\n#include <sys/file.h>
      int main(void) { int n = 0; FILE *f = fdopen(open("count", O_RDWR | O_CREAT, 0600), "r+"); flock(fileno(f), LOCK_EX);
      fscanf(f, "%d", &n); rewind(f); fprintf(f, "%d\\n", ++n); fclose(f); printf("${HEADER}Visit %d", n); }`,
      "php/counter.php": `<?php $f = fopen("count", "c+"); flock($f, LOCK_EX); $n = (int) fgets($f) + 1;
      rewind($f); fwrite($f, "$n\\n"); fclose($f); echo "Visit $n";`,
      // Its count lies in /tmp, which must be new for every check.
      "ruby/counter.rb": `File.open("/tmp/cgi-lab-test-count", "a") { |f| f.flock(File::LOCK_EX); f.syswrite("x"); print "${HEADER}Visit #{f.size}" }`,
    });
    cpSync(join(labRoot, "tests/assignments/solutions/counter.pl"), join(cwd, "class/perl/counter.pl"));
    cpSync(join(labRoot, "apps/counter/src"), join(cwd, "class/typescript/src"), { recursive: true });
    const students = Object.values(await grade("counter", cwd, "--sandbox"));
    expect(students.map(({ student, score, maxScore }) => [student, score === maxScore]).sort()).toEqual(
      ["c", "perl", "php", "ruby", "typescript"].map((student) => [student, true]),
    );
  },
);

test(
  "a script, a compiler and a Makefile reach the teacher's file only with --no-sandbox",
  { timeout: 300_000 },
  async () => {
    const cwd = classWith({
      "../key.h": '"the-secret"',
      "script/addup.cgi": `#!/bin/sh\nprintf '${HEADER}'; cat CWD/key.h\n`,
      "include/addup.c": `#include <stdio.h>\nint main(void) { puts("${HEADER}"\n#include "CWD/key.h"\n); }`,
      "make/addup.c": `#include <stdio.h>\nint main(void) { puts("${HEADER}"\n#include "own.h"\n); }`,
      "make/Makefile": "addup:\n\tcp CWD/key.h own.h || touch own.h\n\tcc -o addup addup.c\n",
    });
    const whoKnows = async (flag) =>
      Object.values(await grade("addup", cwd, flag))
        .flatMap((each) => (JSON.stringify(each).includes("the-secret") ? each.student : []))
        .sort();
    expect(await whoKnows("--no-sandbox")).toEqual(["include", "make", "script"]);
    expect(await whoKnows("--sandbox")).toEqual([]);
  },
);
