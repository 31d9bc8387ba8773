import { posix } from "node:path";

const IMPORT = /\b(?:from|import|require)[\s(]*["']([^"'\n]+)["']/g;

export interface ProjectFile {
  /** Relative, with `/`. */
  path: string;
  bytes: Buffer;
}

/** What a program imports, as it is written there. */
export function specifiersIn(text: string): string[] {
  return Array.from(text.matchAll(IMPORT), ([, specifier = ""]) => specifier);
}

/** Every path that a file's relative imports may mean. */
export function importsOf(path: string, text: string): string[] {
  return specifiersIn(text)
    .filter((specifier) => /^\.\.?\//.test(specifier))
    .map((specifier) => posix.join(posix.dirname(path), specifier))
    .flatMap((target) => [target, `${target.replace(/\.js$/, "")}.ts`, `${target}.js`, `${target}/index.ts`]);
}

/** These files, and then those of the project that they import, however indirectly. */
export function withImports<File extends ProjectFile>(
  files: readonly File[],
  project: readonly File[],
): File[] {
  const byPath = new Map(project.map((file) => [file.path, file]));
  const needed = new Set(files);
  for (const { path, bytes } of needed) {
    if (path.endsWith(".md")) continue;
    for (const imported of importsOf(path, bytes.toString()).flatMap((each) => byPath.get(each) ?? []))
      needed.add(imported);
  }
  return [...needed];
}
