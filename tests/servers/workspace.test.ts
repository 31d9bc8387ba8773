import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { courseLockFor, PACKED_LOCKFILE } from "../../packages/instructor/src/handout/lockfile.ts";
import { developmentTools } from "../../packages/instructor/src/handout/project-files.ts";
import { toolLibraries } from "../../packages/instructor/src/handout/tools.ts";
import { read } from "../docs/manual.ts";
import { freshClone, sh } from "../support/user-shell.ts";

// These three are not part of `pnpm test`, which must still pass after a student has added a library.
test("the root package repeats the libraries of all the others", () => {
  const folders = ["apps", "packages"].flatMap((parent) =>
    readdirSync(join(labRoot, parent))
      .map((name) => `${parent}/${name}/package.json`)
      .filter((path) => existsSync(join(labRoot, path))),
  );
  const librariesOf = (path) =>
    Object.entries(JSON.parse(read(path)).dependencies ?? {}).filter(
      ([name, version]) => !version.startsWith("workspace:") && !name.startsWith("@types/"),
    );
  expect(Object.fromEntries(librariesOf("package.json"))).toEqual(
    Object.fromEntries(folders.flatMap(librariesOf)),
  );
});

test("the root lists no development tool, which npm would download with every install from a git URL", () => {
  expect(JSON.parse(read("package.json"))).not.toHaveProperty("devDependencies");
});

// After a change to pnpm-lock.yaml, renew the copy with: pnpm vitest run workspace -t pins -u
test("an installed package pins the same versions in a handout as the checkout does", async () => {
  await expect(courseLockFor({ ...toolLibraries(), ...developmentTools() })).toMatchFileSnapshot(
    PACKED_LOCKFILE,
  );
});

describe("the tools still work", { timeout: 300_000 }, () => {
  let clone;
  beforeAll(async () => (clone = await freshClone()));

  test.each([
    [".", "pnpm --filter addup add pluralize", "pnpm --filter addup remove pluralize"],
    ["apps/dice", "pnpm add -D pluralize", "pnpm remove pluralize"],
    [".", "pnpm add -w pluralize", "pnpm remove -w pluralize"],
    [".", "pnpm add -wD pluralize", "pnpm remove -w pluralize"],
  ])("in %s, after %s, and after %s", async (folder, ...commands) => {
    for (const command of commands) {
      await sh(join(clone, folder), command);
      for (const tool of ["tsc", "vitest", "eslint", "prettier"]) {
        expect(existsSync(join(clone, "node_modules/.bin", tool)), `${tool} after ${command}`).toBe(true);
      }
      await sh(join(clone, "apps/addup"), "pnpm test read-number");
    }
    expect(await sh(clone, "git status --short")).toBe("");
  });
});
