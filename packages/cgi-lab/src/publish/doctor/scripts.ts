import { realpathSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { isInside, readStart, walk, type Entry } from "../../base/files.ts";
import { languageByName } from "../../run/host/languages.ts";
import { hasModes, withSlashes } from "../../base/platform.ts";
import { loads, runs } from "../../run/work/parts.ts";

const MAX_SOURCE_BYTES = 1_000_000;

/** The files below a folder that a browser is meant to call, whether or not they could start. */
export function scriptsIn(folder: string): string[] {
  const files = filesIn(folder);
  const sources = new Map(files.map((file) => [file, sourceOf(file)]));
  const isLoaded = (file: string): boolean =>
    [...sources].some(
      ([other, text = ""]) =>
        other !== file &&
        (loads({ path: withSlashes(other), text }, { path: withSlashes(file) }) ||
          runs(text, basename(file))),
    );
  return files.filter((file) => {
    if (/\.f?cgi$/i.test(file)) return true;
    const source = sources.get(file);
    return source !== undefined && extname(file) !== ".pm" && isMeantToRun(file, source) && !isLoaded(file);
  });
}

/** Like a server, it follows links to folders, but each real folder only once. */
function filesIn(folder: string): string[] {
  const reached = [realpathSync(folder)];
  const follows = ({ real }: Entry): boolean => {
    const isNew = !reached.some((other) => isInside(other, real) || isInside(real, other));
    if (isNew) reached.push(real);
    return isNew;
  };
  const files = [...walk(folder, { follows })].filter(({ stats }) => !stats?.isDirectory());
  return files.map(({ path }) => join(folder, path)).sort();
}

/** Undefined for a file that is in no scripting language. */
function sourceOf(file: string): string | undefined {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  const language = languageByName(file);
  const isInterpreted = language !== undefined && !language.compilerFlags;
  const isCode = /\.f?cgi$/i.test(file) || isInterpreted || hasShebang(readStart(file).toString());
  return isCode ? readStart(file, MAX_SOURCE_BYTES).toString() : undefined;
}

function hasShebang(source: string): boolean {
  return source.trimStart().startsWith("#!");
}

function isMeantToRun(file: string, source: string): boolean {
  // Pages have scripts of their own, and a careless chmod makes those executable too.
  const isExecutable = hasModes && Boolean(statSync(file).mode & 0o100) && !/\.m?js$/i.test(file);
  return hasShebang(source) || isExecutable || /content-type: *text\//i.test(source);
}
