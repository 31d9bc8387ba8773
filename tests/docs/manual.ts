import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { labRoot } from "../../packages/cgi-lab/src/lab.ts";

export const read = (path) => readFileSync(join(labRoot, path), "utf8");

export const PAGES = [
  "README.md",
  "packages/cgi-helper/README.md",
  ...readdirSync(join(labRoot, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export function blocksOf(page, language) {
  return [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}

/** Each TypeScript block opens with a comment that names its file. */
export function sourcesOf(page) {
  return blocksOf(page, "ts").map((block) => {
    const [, file, source] = /^\/\/ (\S+\.ts)\n(.*)/s.exec(block) ?? [];
    if (!file) throw new Error(`A block in ${page} names no file:\n${block}`);
    return { file, source };
  });
}
