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
 * A page's programs, each with its `files` (the main one first) and the terminal `steps` that follow it.
 *
 * A `ts` or `js` block opens with a comment that names its file, after the `#!` line if it has one. A test, and a
 * file under `src/` other than `main.ts`, belongs to the program before it. In a `console` block, each `$` starts
 * a command, and the lines below it are pieces of what that prints.
 */
export function programsOf(page) {
  const programs = [];
  for (const [, language, text] of read(page).matchAll(/^```(ts|js|console)\n(.*?)^```/gms)) {
    const last = () => programs.at(-1) ?? refuse(page, "follows no program", text);
    if (language === "console") {
      last().steps.push(...text.split(/^\$ /m).slice(1).map(stepOf));
      continue;
    }
    const [, shebang = "", file, rest] =
      /^(#!.*\n)?\/\/ (\S+\.\w+)\n([^]*)/.exec(text) ?? refuse(page, "names no file", text);
    const saved = { file, source: shebang + rest };
    if (/\.test\.ts$|\bsrc\/(?!main\.ts$)/.test(file)) last().files.push(saved);
    else programs.push({ page, main: file, files: [saved], steps: [] });
  }
  return programs;
}

function stepOf(text) {
  const [command, ...shown] = text.split("\n").filter(Boolean);
  return { command, shown };
}

function refuse(page, fault, text) {
  throw new Error(`A block in ${page} ${fault}:\n${text}`);
}
