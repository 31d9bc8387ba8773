// What a student is told when a program cannot be built, or could be and would then fail on the server.
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import type { Message, Metafile } from "esbuild";
import { libraryOf } from "./licences.ts";
import { adviceOnModule } from "./missing-module.ts";

/** The made-up file that imports the program's main file. */
export const START_FILE = "cgi-lab:start";

/** Only asking for `import.meta.main`, say, does no harm. */
const USE_OF_ABSENT_META = /import\.meta\.(?!url|filename|dirname)\w+[.([]/;

const STATIC_FILES = "put it in the app's static folder, which is served as static/APP/";
const NO_FILES_BESIDE =
  'The executable is one file, and nothing of the source folder goes with it. To build a file in, write: import text from "./NAME.txt" (or .css, .html, .svg, .json). For a file that changes, use dataPath("NAME").';

/** Puts advice for a CGI program in the place of esbuild's, which is about its own options. */
export function explainError(error: Message, main: string, base: string): Message {
  const advising = (text: string): Message => ({ ...error, notes: [{ text, location: null }] });
  if (!existsSync(main)) return fault(`There is no ${main} to build.`);

  const missing = /^Could not resolve "(.*)"/.exec(error.text)?.[1];
  if (missing !== undefined)
    return advising(adviceOnModule(missing, resolve(base, error.location?.file ?? main)));
  if (error.text.startsWith('No loader is configured for ".node"'))
    return advising(
      "A library with compiled code cannot be built into one file. Choose one in plain JavaScript.",
    );
  if (error.text.startsWith("No loader is configured"))
    return advising(
      `Only code, .json, .txt, .css, .html and .svg can be imported. Rename the file, or ${STATIC_FILES}.`,
    );
  if (error.text.startsWith("Top-level await"))
    return advising(
      "Move the await into the program's function: export default cgi(async (request) => { ... })",
    );
  return error;
}

export function forgottenExport(main: string): Message {
  return fault(`${main} must export its program: export default cgi((request) => ...)`);
}

/** What esbuild lets through in the program's own files. */
export function hiddenFaults(
  { warnings, metafile }: { warnings: Message[]; metafile: Metafile },
  base: string,
): Message[] {
  const ownFiles = Object.entries(metafile.inputs).filter(([file]) => {
    const path = resolve(base, file);
    return /\.[cm]?[jt]sx?$/.test(file) && existsSync(path) && !libraryOf(path);
  });
  const emptyMeta = warnings
    .filter(
      ({ id, location }) => id === "empty-import-meta" && USE_OF_ABSENT_META.test(location?.lineText ?? ""),
    )
    .map(({ location }) => ({
      ...fault(
        "In an executable, import.meta has only url, filename and dirname",
        "Variables are in process.env.",
      ),
      location,
    }));
  return [...emptyMeta, ...ownFiles.flatMap(([file, { imports }]) => faultsIn(file, imports, base))];
}

function faultsIn(file: string, imports: Metafile["inputs"][string]["imports"], base: string): Message[] {
  const source = withoutCommentLines(readFileSync(resolve(base, file), "utf8"));
  const at = (words: string, text: string, advice: string): Message => ({
    ...fault(text, advice),
    location: locate(file, source, words),
  });
  const faults: Message[] = [];

  for (const { path } of imports.filter(({ path }) => path.startsWith("node:") && !isBuiltin(path)))
    faults.push(at(path, `Node has no module "${path}"`, adviceOnModule(path, file)));

  for (const [words, name = ""] of source.matchAll(/\bimport\s*["']([^"'\n]+\.(?:css|html|svg|txt))["']/g)) {
    const use =
      extname(name) === ".css"
        ? "give it to the page, as in page({ title, css: text }, ...)"
        : "use the text";
    faults.push(
      at(
        words,
        `Importing ${name} this way does nothing`,
        `Write import text from "${name}" and ${use}. Or ${STATIC_FILES}.`,
      ),
    );
  }

  if (!source.includes("import.meta.")) return faults;
  if (source.includes("createRequire(import.meta"))
    faults.push(at("createRequire(", "What createRequire loads is not built in", "Use import instead."));
  const imported = imports.map(({ original }) => original);
  for (const [words, name = ""] of source.matchAll(/["'`]([^"'`\n]*\w[^"'`\n]*)["'`]/g)) {
    if (!imported.includes(name) && existsSync(join(resolve(base, dirname(file)), name)))
      faults.push(
        at(words, `import.meta names the executable, and ${name} will not be beside it`, NO_FILES_BESIDE),
      );
  }
  return faults;
}

/** Keeps every line in its place. */
function withoutCommentLines(source: string): string {
  return source.replace(/^[ \t]*(\/\/|\/?\*).*/gm, "");
}

function locate(file: string, source: string, words: string): Message["location"] {
  const before = source.slice(0, Math.max(source.indexOf(words), 0)).split("\n");
  const lineText = source.split(/\r?\n/)[before.length - 1] ?? "";
  const column = Buffer.byteLength(before.at(-1) ?? "");
  return {
    file,
    line: before.length,
    column,
    length: words.length,
    lineText,
    namespace: "file",
    suggestion: "",
  };
}

function fault(text: string, advice?: string): Message {
  const notes = advice === undefined ? [] : [{ text: advice, location: null }];
  return { id: "", pluginName: "", text, location: null, notes, detail: undefined };
}
