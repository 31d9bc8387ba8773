import { linkSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isRoot, scratch, writeScript } from "../../../../tests/support/programs.ts";
import { sweep } from "./sweep.ts";

test.runIf(isRoot)("a hard link does not give the grader's file to the student", () => {
  const [work, secret] = [scratch(), writeScript(join(scratch(), "secret"), "")];
  const data = writeScript(join(work, "data"), "");
  linkSync(secret, join(work, "link"));
  sweep(work, 60_600);
  expect(readdirSync(work)).toEqual(["data"]);
  expect([statSync(secret).uid, statSync(data).uid]).toEqual([0, 60_600]);
});
