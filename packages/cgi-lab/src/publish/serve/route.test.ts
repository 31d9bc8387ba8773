import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, writeScript } from "../../../../../tests/support/programs.ts";
import { allDataFiles } from "../../base/lab.ts";
import { route } from "./route.ts";

/** The site lies behind a link, as a temporary folder does on macOS. */
function routeTo(name, text = "text", mode = 0o644) {
  const [real, link] = [scratch(), join(scratch(), "link")];
  symlinkSync(real, link);
  writeScript(join(real, name), text, mode);
  const found = route(link, join(link, "kept"), `/${name}`);
  return found.status ?? found.kind;
}

test.each([
  ...[...allDataFiles().keys()].flatMap((name) => [name, `cgi-bin/${name.toUpperCase()}`, `${name}.old`]),
  ...["CGI-DATA/a.txt", "kept/a.txt", "A.DAT", "TOOL.PL", "a.CGI.bak", "CGI-BIN/notes.txt", "cgi-bin/a.json"],
  ...[`todo-accounts/ab/${"ab".repeat(32)}.json`, `copy/AB/${"AB".repeat(32)}.JSON.old`],
])("%s is not given out, in whatever case it is written", (name) => {
  expect(routeTo(name)).toBe(403);
});

test.each([
  ["A.CGI", "text", 0o644, "script"],
  ["Cgi-Bin/a.PY", "text", 0o644, "script"],
  ["cgi-bin/a", "text", 0o755, "script"],
  ["cgi-bin/a.js", "#!/usr/bin/env node", 0o644, "script"],
  ["cgi-bin/a.js", "alert(1)", 0o755, "file"],
  ["cgi-bin/A.CSS", "text", 0o755, "file"],
  ["cgi-bin/chatfile.cgi", "text", 0o755, "script"],
  [`assets/${"ab".repeat(32)}.json`, "text", 0o644, "file"],
  ["source/chatfile.html", "text", 0o644, "file"],
])("%s with %j and mode %d is a %s", (name, text, mode, kind) => {
  expect(routeTo(name, text, mode)).toBe(kind);
});
