import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { loadAssignment } from "../../packages/cgi-lab/src/check/assignment.ts";
import { findApp, labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { APPS } from "../support/programs.ts";
import { PAGES, read, programsOf } from "./manual.ts";

test.each([["docs/api.md", "packages/cgi-helper/src/index.ts"]])(
  "%s names every export of %s",
  (page, index) => {
    const names = [...read(index).matchAll(/\{(.*?)\}/gs)].flatMap(([, list]) =>
      list.match(/(?!type\b)\b\w+/g),
    );
    expect(names.length).toBeGreaterThan(10);
    expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(read(page)))).toEqual([]);
  },
);

test("the examples page shows every example as it is", () => {
  const folder = "packages/cgi-helper/examples";
  const files = readdirSync(join(labRoot, folder)).map((file) => ({
    file,
    source: read(`${folder}/${file}`),
  }));
  expect(new Set(programsOf("docs/examples.md"))).toEqual(new Set(files));
});

test.each(APPS)("the lesson of %s lists exactly what is checked", async (name) => {
  const { checks } = await loadAssignment(findApp(name));
  const listed = read(`apps/${name}/README.md`)
    .split("**Core**")[1]
    .split("\n## ")[0]
    .match(/(?<=^- ).*/gm);
  expect(listed.map((line) => line.replaceAll("\\", ""))).toEqual(checks.map(({ sentence }) => sentence));
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const links = [...read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(labRoot, target))) return true;
    return anchor && !new RegExp(`^#+ ${anchor.replaceAll("-", "[ -]")}$`, "im").test(read(target));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
