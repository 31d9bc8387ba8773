import { readFileSync } from "node:fs";
import type { SourceMapPayload, SourceMapping } from "node:module";
import { builtin } from "../builtin.ts";

export interface Place {
  file: string;
  line: number;
  column: number;
  lines: string[];
  /** Whether the place lies in cgi-helper or another library, and not in the program itself. */
  inLibrary: boolean;
}

/** A path starts with a slash, or on Windows with a drive or a server. */
const FRAME =
  /^(\s+at (?:.*?\(|async )?)(?:file:\/\/(?:\/(?=\w:))?)?((?:\/|\w:[\\/]|\\\\).*):(\d+):(\d+)(\)?(?: \{)?)$/gm;
const LIBRARY = /node_modules[\\/]|cgi-helper[\\/](src|dist)[\\/]/;

/** The place in the program's own source that is nearest to the top of a stack. */
export function failingPlace(stack: string): Place | undefined {
  const locate = locator();
  for (const [, , file = "", line, column] of stack.matchAll(FRAME)) {
    const place = locate(file, Number(line), Number(column));
    if (place && !place.inLibrary) return place;
  }
  return undefined;
}

/** Rewrites the frames of a stack to point at the source. */
export function mapPlaces(text: string): string {
  const locate = locator();
  return text.replace(
    FRAME,
    (frame, before: string, file: string, line: string, column: string, after: string) => {
      const place = locate(file, Number(line), Number(column));
      return place ? `${before}${place.file}:${place.line}:${place.column}${after}` : frame;
    },
  );
}

type Locate = (line: number, column: number) => Place | undefined;

/** Reads each file once. */
function locator(): (file: string, line: number, column: number) => Place | undefined {
  const files = new Map<string, Locate>();
  return (file, line, column) => {
    const locate = files.get(file) ?? open(file);
    files.set(file, locate);
    return locate(line, column);
  };
}

function open(file: string): Locate {
  let lines: string[];
  try {
    lines = readFileSync(file, "utf8").split("\n");
  } catch {
    return () => undefined;
  }
  const inlineMap = lines.findLast((line) => line.startsWith("//# sourceMappingURL=data:"));
  if (inlineMap) return mapped(Buffer.from(inlineMap.slice(inlineMap.indexOf(",") + 1), "base64").toString());
  return (line, column) => {
    // In a built file, a comment names the module that each stretch of code came from.
    const origin = lines.slice(0, line).findLast((text) => /^\/\/ \S+\.[jt]s$/.test(text)) ?? file;
    return { file, line, column, lines, inLibrary: LIBRARY.test(origin) };
  };
}

function mapped(json: string): Locate {
  const payload = JSON.parse(json) as SourceMapPayload;
  const map = new (builtin("node:module").SourceMap)(payload);
  return (line, column) => {
    const entry: Partial<SourceMapping> = map.findEntry(line - 1, column - 1);
    const { originalSource: file, originalLine = 0, originalColumn = 0 } = entry;
    if (file === undefined) return undefined;
    const lines = payload.sourcesContent[payload.sources.indexOf(file)]?.split(/\r?\n/) ?? [];
    return { file, line: originalLine + 1, column: originalColumn + 1, lines, inLibrary: LIBRARY.test(file) };
  };
}
