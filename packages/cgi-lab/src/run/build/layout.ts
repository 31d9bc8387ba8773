// esbuild writes each file below those that it imports, which puts a student's code last, under thousands of lines.
// So that code is moved into a function at the top of the executable, which is called once the libraries have loaded.
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import type { Metafile } from "esbuild";
import { START_FILE } from "./faults.ts";
import { libraryOf } from "./licences.ts";

/** The line between the program's own code and the rest. */
export const LIBRARIES_MARK = "// The libraries that your program uses follow, and then their licences.";

interface Built {
  code: string;
  map: string | undefined;
  metafile: Metafile;
  main: string;
  /** The folder that the metafile's paths start from. */
  base: string;
}

/** The lines that open the function, and those that call it. */
export interface Frame {
  above: string[];
  below: string[];
}

interface Line {
  text: string;
  /** Where esbuild had put it. */
  index?: number;
}

export function layOut(built: Built, { above, below }: Frame): string {
  const [own, rest]: [Line[], Line[]] = [[], []];
  const libraries = libraryFiles(built);
  let part = rest;
  for (const [index, text] of built.code.split("\n").entries()) {
    // A comment with its path stands above each file's code.
    const file = text.startsWith("// ") ? text.slice(3) : "";
    if (Object.hasOwn(built.metafile.inputs, file)) part = libraries.has(file) ? rest : own;
    part.push({ text, index });
  }
  const added = (...texts: string[]): Line[] => texts.map((text) => ({ text }));
  const lines = [...added(...above), ...own, ...added("}", "", LIBRARIES_MARK), ...rest, ...added(...below)];
  const code = lines.map(({ text }) => `${text}\n`).join("");
  return built.map ? code + inlineMap(built.map, lines) : code;
}

/** All that a library imports goes with it, since it cannot see into the program's function. */
function libraryFiles({ metafile: { inputs }, main, base }: Built): Set<string> {
  const realMain = realpathSync(main);
  const isLibrary = (file: string): boolean => {
    const path = resolve(base, file);
    if (!existsSync(path)) return !file.endsWith(START_FILE);
    return path !== realMain && libraryOf(path) !== undefined;
  };
  const files = new Set(Object.keys(inputs).filter(isLibrary));
  for (const file of files) for (const { path } of inputs[file]?.imports ?? []) files.add(path);
  return files;
}

function inlineMap(json: string, lines: Line[]): string {
  const map = JSON.parse(json) as { mappings: string };
  const places = decode(map.mappings);
  const mappings = encode(lines.map(({ index }) => places[index ?? -1] ?? []));
  const encoded = Buffer.from(JSON.stringify({ ...map, mappings })).toString("base64");
  return `//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
