import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, writeScript } from "../../../../tests/support/programs.ts";
import { listFiles, walk } from "./files.ts";

test("a walk leaves out clutter and virtualenvs, and lists links without following them", () => {
  const folder = scratch();
  for (const path of ["b/c.txt", "z.txt", ".env", ".git/x", "node_modules/x", "venv/pyvenv.cfg"])
    writeScript(join(folder, path), "");
  symlinkSync(".", join(folder, "loop"));
  symlinkSync("nowhere", join(folder, "broken"));
  expect(listFiles(folder)).toEqual(["b/c.txt", "broken", "loop", "z.txt"]);
  expect([...walk(folder, { withDotFiles: true })].map(({ path }) => path).join(" ")).toBe(
    ".env b broken loop venv z.txt b/c.txt",
  );
});

test("a folder behind a link is walked by the name that was given", () => {
  const [folder, link] = [scratch(), join(scratch(), "link")];
  writeScript(join(folder, "a"), "");
  symlinkSync(folder, link);
  expect([...walk(link)].map(({ real }) => real)).toEqual([join(link, "a")]);
});
