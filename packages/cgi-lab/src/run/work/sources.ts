import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { unlessRefused } from "../../base/files.ts";
import { withSlashes } from "../../base/platform.ts";
import { importsOf } from "./imports.ts";

/** These files and every path that their relative imports may mean, however indirectly. An absent one has no text. */
export function sourcesOf(...files: string[]): Map<string, string | undefined> {
  const sources = new Map<string, string | undefined>();
  const paths = new Set(files);
  for (const path of paths) {
    const text = unlessRefused(() => readFileSync(path, "utf8"));
    sources.set(path, text);
    for (const imported of importsOf(withSlashes(path), text ?? "")) paths.add(resolve(imported));
  }
  return sources;
}

/** Changes when one of these files does, or anything that they import. */
export function versionOf(...files: string[]): string {
  const texts = JSON.stringify([...sourcesOf(...files).values()]);
  return createHash("sha256").update(texts).digest("hex").slice(0, 16);
}
