import { SourceMap, type SourceMapPayload } from "node:module";
import { posix } from "node:path";
import { asPattern } from "../../run/work/parts.ts";

/** Rewrites an error log, so that its places are in the student's own files. */
export type LogTranslation = (log: string) => string | Promise<string>;

/** For a script that was given a `#!` line. */
export function withoutFirstLine(path: string): LogTranslation {
  const place = new RegExp(`(${asPattern(posix.basename(path))}(?:"?[,:]? line |: ?))(\\d+)`, "g");
  return (log) => log.replace(place, (_, before: string, line: string) => before + String(Number(line) - 1));
}

/** For a bundled program. Few crash, so `bundleWithMap` is called only when one does. */
export function throughSourceMap(
  script: string,
  source: string,
  bundleWithMap: () => Promise<string>,
): LogTranslation {
  const place = new RegExp(`[^\\s(]*${asPattern(posix.basename(script))}:(\\d+)(?::(\\d+))?`, "g");
  let loading: Promise<SourceMap | undefined> | undefined;
  return async (log) => {
    const map = log.search(place) >= 0 && (await (loading ??= bundleWithMap().then(inlineMapOf)));
    if (!map) return log;
    const translated = log.replace(place, (found, line: string, column: string | undefined) => {
      const entry = map.findEntry(Number(line) - 1, column ? Number(column) - 1 : Infinity);
      if (!("originalSource" in entry)) return found;
      return `${ownName(entry.originalSource, source)}:${entry.originalLine + 1}${column ? `:${entry.originalColumn + 1}` : ""}`;
    });
    // The helper's own frames would bury the student's.
    return translated.replace(
      /^.* {4}at .*(packages\/cgi-helper\/|node_modules\/|cgi-lab:|node:).*\n?/gm,
      "",
    );
  };
}

/** A map names files from the project's root, if they lie in it. */
function ownName(mapped: string, source: string): string {
  const folder = posix.dirname(source);
  return mapped.includes("/") ? mapped : posix.join(folder, mapped);
}

function inlineMapOf(code: string): SourceMap | undefined {
  const encoded = /sourceMappingURL=data:application\/json;base64,(\S+)$/m.exec(code)?.[1];
  return encoded
    ? new SourceMap(JSON.parse(Buffer.from(encoded, "base64").toString()) as SourceMapPayload)
    : undefined;
}
