import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";

export const read = (path) => readFileSync(join(labRoot, path), "utf8");

export const PAGES = [
  "README.md",
  "packages/cgi-helper/README.md",
  ...readdirSync(join(labRoot, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/**
 * A page's programs, each with the test and the terminal commands that follow it. A TypeScript block opens with a comment
 * that names its file.
 */
export function programsOf(page) {
  const programs = [];
  for (const [, language, text] of read(page).matchAll(/^```(ts|console)\n(.*?)^```/gms)) {
    const [, file, source] = /^\/\/ (\S+\.ts)\n(.*)/s.exec(text) ?? [];
    if (language === "console") programs.at(-1).terminal = text;
    else if (!file) throw new Error(`A block in ${page} names no file:\n${text}`);
    else if (file.endsWith(".test.ts")) programs.at(-1).test = { file, source };
    else programs.push({ file, source });
  }
  return programs;
}
