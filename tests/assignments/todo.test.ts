import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { scratch, writeScript } from "../support/programs.ts";
import { MISTAKES } from "./todo/mistakes.ts";

/** The checks that a solution does not pass, once these edits are made to it. */
async function lostBy(file, edits, coreOnly = true) {
  let text = readFileSync(join(import.meta.dirname, "todo", file), "utf8");
  for (const [old, replacement] of edits) {
    expect(text.split(old).length - 1, `occurrences of ${old}`).toBe(1);
    text = text.replace(old, () => replacement);
  }
  const script = writeScript(join(scratch(), `todo${extname(file)}`), text);
  const { results } = await mark(await loadAssignment(findApp("todo"), coreOnly), script, 30);
  return results.filter(({ status }) => status !== "passed");
}

describe.each(Object.entries(MISTAKES))("%s", { timeout: 300_000 }, (file, mistakes) => {
  test("passes the core checks", async () => expect(await lostBy(file, [])).toEqual([]));

  test.each(mistakes)("with $mistake, it loses $loses and no more", async ({ edits, loses }) => {
    const lost = await lostBy(file, edits);
    expect(lost.map(({ sentence }) => sentence)).toEqual(
      loses.map((words) => expect.stringContaining(words)),
    );
    // An edit that only broke the script would lose checks too, and prove nothing about them.
    expect(lost[0].failure.actual).toMatch(/^status 200/);
  });
});

test("the extra checks find what a plain solution leaves out", { timeout: 300_000 }, async () => {
  const unsalted = [
    'hashlib.pbkdf2_hmac("sha256", password.encode(), salt.encode(), 20000).hex()',
    "hashlib.sha256(password.encode()).hexdigest()",
  ];
  const lost = await lostBy("todo.py", [unsalted], false);
  const words = ["any letter case", "same message", "salt", "HttpOnly", "HTML5", "HEAD", "405"];
  expect(lost.map(({ sentence }) => sentence)).toEqual(words.map((each) => expect.stringContaining(each)));
});
