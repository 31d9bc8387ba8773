import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { loadAssignment } from "../../packages/cgi-lab/src/check/assignment.ts";
import { findApp, labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { lessonOf } from "../../packages/cgi-lab/src/cli/new/starter-files.ts";
import { quoteFinder } from "../../packages/instructor/src/handout/quotes.ts";
import { withoutQuotes } from "../../packages/instructor/src/handout/markdown.ts";
import { APPS } from "../support/programs.ts";
import { COURSE, LESSONS, PAGES, lessonPath, read, programsOf } from "./manual.ts";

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
  const listed = read(lessonPath(name))
    .split("**Core**")[1]
    .split("\n## ")[0]
    .match(/(?<=^- ).*/gm);
  expect(listed.map((line) => line.replaceAll("\\", ""))).toEqual(checks.map(({ sentence }) => sentence));
});

test.each(APPS)("each core check of %s leads to a heading that a student's lesson has", async (name) => {
  const { checks } = await loadAssignment(findApp(name), true);
  const headings = lessonOf(findApp(name)).match(/(?<=^#+ ).*/gm);
  for (const { sentence, lesson } of checks) expect(headings, sentence).toContain(lesson);
});

test("each lesson ends with a link to the next", () => {
  const next = LESSONS.map((lesson) => /\(\.\.\/([\w-]+)\/README\.md\)\.\n$/.exec(read(lesson))?.[1]);
  expect(next).toEqual([...COURSE.slice(1), undefined]);
  expect(COURSE.toSorted()).toEqual(APPS.toSorted());
});

test.each(APPS)("the lesson of %s has its examples in the app that it makes for them", (name) => {
  const [, playground] = /^pnpm cgi-lab new (\S+) --by-hand$/m.exec(read(lessonPath(name)));
  expect(APPS).not.toContain(playground);
  for (const { file } of programsOf(lessonPath(name))) expect(file).toBe(`apps/${playground}/src/main.ts`);
});

test("the requests in the lessons have the length that they say", () => {
  const posts = LESSONS.flatMap((lesson) => [
    ...read(lesson).matchAll(/^Content-Length: (\d+)$.*?\n\n(.*?)\n```/gms),
  ]);
  expect(posts.length).toBeGreaterThan(0);
  for (const [, length, body] of posts) expect(Buffer.byteLength(body), body).toBe(Number(length));
});

test("what students read quotes no solution, and names nothing that only the course has", () => {
  const isQuote = quoteFinder(APPS.map((name) => findApp(name)));
  for (const page of [...APPS.map((name) => lessonOf(findApp(name))), read("docs/examples.md")]) {
    expect(withoutQuotes(page, isQuote)).toBe(page);
    expect(page).not.toMatch(/KEEP_NEWEST|by-hand\.ts|dice-roller|packages\/|course's own/);
  }
});

test.each([...PAGES, ...LESSONS])("the links of %s lead somewhere", (page) => {
  const links = [...read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(labRoot, target))) return true;
    return anchor && !new RegExp(`^#+ ${anchor.replaceAll("-", "[ -]")}$`, "im").test(read(target));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
