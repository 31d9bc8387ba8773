import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";

export const read = (path) => readFileSync(join(labRoot, path), "utf8");

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "packages/cgi-helper/README.md",
  ...readdirSync(join(labRoot, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const lessonPath = (app) => `apps/${app}/README.md`;

/** The apps, in the order of their lessons. */
export const COURSE = [
  "environ",
  "addup",
  "visitors-book",
  "counter",
  "guestbook",
  "response-form",
  "dice",
  "stats",
  "todo",
];
export const LESSONS = COURSE.map(lessonPath);

/**
 * A page's programs, each with the `modules`, the `test` and the `terminal` session that follow it.
 *
 * A `ts` or `js` block opens with a comment that names its file, after the `#!` line if it has one. A file under
 * `src/` other than `main.ts` is a module. In a `console` block, each `$` starts a command, and the lines below it
 * are pieces of what that prints, in their order.
 */
export function programsOf(page) {
  const programs = [];
  for (const [, language, text] of read(page).matchAll(/^```(ts|js|console)\n(.*?)^```/gms)) {
    const [, shebang = "", file, rest] = /^(#!.*\n)?\/\/ (\S+\.\w+)\n([^]*)/.exec(text) ?? [];
    const saved = { file, source: shebang + rest };
    const last = () => programs.at(-1) ?? refuse(page, "follows no program", text);
    if (language === "console") last().terminal = (last().terminal ?? "") + text;
    else if (!file) refuse(page, "names no file", text);
    else if (file.endsWith(".test.ts")) last().test = saved;
    else if (/\bsrc\/(?!main\.ts$)/.test(file)) (last().modules ??= []).push(saved);
    else programs.push(saved);
  }
  return programs;
}

function refuse(page, fault, text) {
  throw new Error(`A block in ${page} ${fault}:\n${text}`);
}
