// Compiling a program costs more than running it once, so deploy leaves V8's bytecode beside each executable.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readStart, replaceFile } from "../../base/files.ts";
import { removeTemporaryFolder, temporaryFolder } from "../../base/temporary-folder.ts";
import { isPlain } from "../../run/build/bundle.ts";
import { LIBRARIES_MARK } from "../../run/build/layout.ts";
import { PageSource } from "../site/page-source.ts";

const WARM_UP_SECONDS = 20;

/**
 * V8 compares only the length of the source, and does not look for damage. So a cache holds the source itself, then
 * the bytecode twice: comparing costs less than loading node:crypto for a hash. warm-up.cjs writes this format.
 * The file's path counts as source, because Node 20 shows the path from the cache in a stack trace.
 */
const LOADER = String.raw`// Their lines start with //| so that Node need not parse them. This function runs the whole file without those marks,
// from the code cache beside it if that was made from the same text. After an edit it only starts more slowly.
function startAgain() {
  const { readFileSync } = require("node:fs");
  const text = readFileSync(__filename, "utf8").replaceAll("\n//|", "\n");
  const where = [process.version, process.arch, encodeURI(__filename)].join(" ");
  const source = "(function (exports, require, module, __filename, __dirname, hasLibraries) { //" + text + "\n}) // " + where;
  let cachedData;
  try {
    const cache = readFileSync(__dirname + "/.cache." + __filename.slice(__dirname.length + 1));
    const key = Buffer.from(source);
    const middle = (key.length + cache.length) / 2;
    const bytecode = cache.subarray(key.length, middle);
    if (key.equals(cache.subarray(0, key.length)) && bytecode.equals(cache.subarray(middle))) cachedData = bytecode;
  } catch {
    // There is no cache.
  }
  const script = new (require("node:vm").Script)(source, { filename: __filename, cachedData });
  script.runInThisContext()(exports, require, module, __filename, __dirname, true);
}`;
const START = 'if (typeof hasLibraries === "undefined") return startAgain(); // See below your program.';

/** A vm.Script lacks `import()`, and these characters would end a comment or be taken for its mark. */
const UNCACHEABLE = /\bimport\(|[\r\u2028\u2029]|\n\/\/\|/;

/** The same executable, made to use a cache if it can. The program's own code stays as it is. */
export function withCacheLoader(code: string): string {
  if (isPlain(code) || UNCACHEABLE.test(code)) return code;
  const start = code.lastIndexOf(LIBRARIES_MARK);
  const own = code.slice(0, start).replace('"use strict";\n', `$&${START}\n`);
  const libraries = code.slice(start + LIBRARIES_MARK.length).replace(/\n(?!\n|\/\/ |$)/g, "\n//|");
  return `${own}${LIBRARIES_MARK}\n${LOADER}${libraries}`;
}

/** It ends like the script's own name, so that a server which would not show the one does not show the other. */
export function cachePath(script: string): string {
  return join(dirname(script), `.cache.${basename(script)}`);
}

/** Leaves a cache beside an executable that can use one, and no old one beside any other. */
export function renewCodeCache(script: string, node: string): void {
  const hasLoader = readStart(script).includes(START);
  const cache = hasLoader ? warmedUp(realpathSync(script), node) : undefined;
  if (cache) replaceFile(cachePath(script), cache);
  else rmSync(cachePath(script), { force: true });
}

/** V8 compiles a function when it first runs. So the program shows its page, and is sent that page's form. */
function warmedUp(script: string, node: string): Buffer | undefined {
  const folder = realpathSync(temporaryFolder());
  const cache = join(folder, "cache");
  const ask = (method: string, input: string): Buffer | null =>
    spawnSync(node, [join(import.meta.dirname, "warm-up.cjs"), script, cachePath(script), cache], {
      cwd: folder,
      env: {
        GATEWAY_INTERFACE: "CGI/1.1",
        REQUEST_METHOD: method,
        SCRIPT_NAME: `/cgi-bin/${basename(script)}`,
        HTTP_HOST: "localhost",
        HTTP_ACCEPT: "text/html,*/*;q=0.8",
        CONTENT_TYPE: "application/x-www-form-urlencoded",
        CONTENT_LENGTH: String(input.length),
        CGI_DATA_DIR: join(folder, "cgi-data"),
      },
      input,
      timeout: WARM_UP_SECONDS * 1000,
      killSignal: "SIGKILL",
    }).stdout;
  try {
    const form = filledIn(ask("GET", "") ?? "");
    if (form) ask("POST", form);
    return existsSync(cache) ? readFileSync(cache) : undefined;
  } finally {
    removeTemporaryFolder(folder);
  }
}

function filledIn(page: string | Buffer): string {
  const fields = new PageSource("", page).elements.flatMap(({ name: tag, attribs: { name, value, type } }) =>
    name && (tag === "input" || tag === "textarea")
      ? [[name, value || (type === "email" ? "a@example.org" : "1")]]
      : [],
  );
  return new URLSearchParams(fields).toString();
}
