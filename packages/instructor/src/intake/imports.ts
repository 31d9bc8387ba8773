import { posix } from "node:path";
import type { WorkFile } from "./unpack.ts";

const RELATIVE_IMPORT = /\b(?:from|import|require)[\s(]*["'](\.\.?\/[^"'\n]+)["']/g;

/** These files, and then those of the project that they import, however indirectly. */
export function withImports(files: readonly WorkFile[], project: readonly WorkFile[]): WorkFile[] {
  const byPath = new Map(project.map((file) => [file.path, file]));
  const needed = new Set(files);
  for (const { path, bytes } of needed) {
    for (const [, written = ""] of bytes.toString().matchAll(RELATIVE_IMPORT)) {
      const target = posix.join(posix.dirname(path), written);
      const meanings = [target, `${target.replace(/\.js$/, "")}.ts`, `${target}.js`, `${target}/index.ts`];
      const imported = meanings.map((meaning) => byPath.get(meaning)).find(Boolean);
      if (imported) needed.add(imported);
    }
  }
  return [...needed];
}
