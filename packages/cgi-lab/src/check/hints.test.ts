import { expect, test } from "vitest";
import { howTo, wayOf } from "./hints.ts";

test.each([
  ["a.ts", 'import {\n  cgi,\n  html,\n} from "cgi-helper";', "with the helper", "updateDataFile"],
  ["a.ts", 'import { lock } from "proper-lockfile"; // no cgi() of cgi-helper', "by hand", "proper-lockfile"],
  ["a.ts", 'import { html } from "cgi-helper";', "by hand", "proper-lockfile"],
  ["a.cgi", "#!/usr/bin/env node\nconsole.log();", "by hand", "proper-lockfile"],
  ["a.cgi", "#!/usr/bin/perl -w\n", "in Perl", "flock($file, LOCK_EX)"],
  ["a.py", "print()", "in Python", "fcntl.flock"],
  ["a.cpp", "int main() {}", "in C++", "fileno"],
  ["a.cgi", "\x7fELF", undefined, "flock"],
])("%s with %j is written %s", (source, code, way, tool) => {
  expect(wayOf({ source, code })).toBe(way);
  expect(howTo("lock a file", way)).toContain(tool);
});
