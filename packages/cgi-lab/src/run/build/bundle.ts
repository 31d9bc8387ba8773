import { dirname, join } from "node:path";
import { build, formatMessages, type BuildFailure, type BuildOptions, type Message } from "esbuild";
import { isInside } from "../../base/files.ts";
import { isInstalled, labRoot } from "../../base/lab.ts";
import { UserError } from "../../base/user-error.ts";
import { explainError, forgottenExport, hiddenFaults, START_FILE } from "./faults.ts";
import { layOut, type Frame } from "./layout.ts";
import { licenceNotices } from "./licences.ts";
import { hasDefaultExport, markedImports, needsCgi, withRequires } from "./plain.ts";
import { madeUpModules, ownPackages } from "./plugins.ts";

export interface BundleOptions {
  /** Makes a crash show the TypeScript source, which the executable then carries. */
  debug?: boolean;
  /** Adds an inline source map, and changes nothing else. */
  sourceMap?: boolean;
  /** An absolute path for the `#!` line. Without it, node is looked for on the server's PATH. */
  node?: string;
  /** Tells the program that the folder above its own is served, so that it keeps its data out of there. */
  deployed?: boolean;
  /** The path that a plain program takes for its own, where this build runs in the place of another. */
  standsFor?: string;
}

export class CompileError extends UserError {}

/** The second line of every executable. */
export const BUILT_MARK = "// Built by cgi-lab";
export const DEPLOYED_MARK = "deployed: true";

export function isBuilt(content: string | Buffer): boolean {
  const start = typeof content === "string" ? content.slice(0, 300) : content.subarray(0, 300);
  return start.includes(BUILT_MARK);
}

const PLAIN_MARK = `${BUILT_MARK} from a plain program`;

/** Whether an executable's program prints its own response, without the helper's `cgi`. */
export function isPlain(code: string): boolean {
  return code.slice(0, 300).includes(PLAIN_MARK);
}

/** Importing one of these gives its text. imports.d.ts tells TypeScript so. */
const TEXT_FILES = [".css", ".module.css", ".html", ".svg", ".txt"];

/** esbuild leaves an empty object where `import.meta` was. Its own `inject` would add a line to every module. */
const EMPTY_IMPORT_META = /^( *(?:var )?import_meta\d* = )\{\};$/gm;
const IMPORT_META =
  '{ url: require("node:url").pathToFileURL(module.filename).href, filename: module.filename, dirname: module.path }';

/** Turns a program's main file into the text of one self-contained executable. */
export async function bundle(main: string, options: BundleOptions = {}): Promise<string> {
  const base = isInside(labRoot, main) ? labRoot : dirname(main);
  const refuse = async (errors: Message[]): Promise<never> => {
    const explained = errors.map((error) => explainError(error, main, base));
    throw new CompileError((await formatMessages(explained, { kind: "error" })).join("").trimEnd());
  };
  const plain = !(await hasDefaultExport(main));
  const settings = { ...commonSettings(base, options), ...startOf(main, base, plain, options) };
  const result = await build({ ...settings, write: false, metafile: true }).catch((error: unknown) => {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    return refuse(errors);
  });
  const { metafile, outputFiles } = result;
  const faults = plain && needsCgi(metafile) ? [forgottenExport(main)] : hiddenFaults(result, base);
  if (faults.length > 0) await refuse(faults);

  const [code = "", map] = [".cgi", ".map"].map(
    (end) => outputFiles.find(({ path }) => path.endsWith(end))?.text,
  );
  const runnable = withRequires(code).replace(EMPTY_IMPORT_META, `$1${IMPORT_META};`);
  const built = { code: runnable, map, metafile, main, base };
  return layOut(built, frameOf(plain, options)) + licenceNotices(metafile, base);
}

function commonSettings(base: string, { debug, sourceMap }: BundleOptions): BuildOptions {
  return {
    absWorkingDir: base,
    outfile: join(base, "program.cgi"),
    loader: Object.fromEntries(TEXT_FILES.map((extension) => [extension, "text"])),
    sourcemap: (debug || sourceMap) && "external",
    legalComments: "inline",
    // No tsconfig.json that happens to lie above the program has a say.
    tsconfigRaw: {},
    // A file anywhere may use the libraries that the course's own apps use.
    nodePaths: [join(labRoot, "node_modules"), ...(isInstalled ? [dirname(labRoot)] : [])],
    bundle: true,
    platform: "node",
    target: "node18",
    supported: { "import-meta": false },
    logLevel: "silent",
  };
}

/** The gateway comes first, so that it is in charge while the program loads. A plain program has one only to debug. */
function startOf(
  main: string,
  base: string,
  plain: boolean,
  { debug, deployed }: BundleOptions,
): BuildOptions {
  const stdin = (contents: string): BuildOptions["stdin"] => ({
    contents,
    sourcefile: START_FILE,
    resolveDir: base,
  });
  if (plain) {
    const gateway = debug ? 'import { showCrashes } from "cgi-helper/gateway"; showCrashes();' : "";
    return {
      stdin: stdin(`import "cgi-lab:gateway"; import ${JSON.stringify(main)};`),
      plugins: [madeUpModules(gateway), ownPackages, markedImports],
      format: "esm",
    };
  }
  const settings = [debug && "debug: debugMode({ stack: true })", deployed && DEPLOYED_MARK];
  const gateway = `import { takeOverProcess } from "cgi-helper/gateway"; import { debugMode } from "cgi-helper";
    export const run = takeOverProcess({ ${settings.filter(Boolean).join(", ")} });`;
  return {
    stdin: stdin(`import { run } from "cgi-lab:gateway"; import app from ${JSON.stringify(main)}; run(app);`),
    plugins: [madeUpModules(gateway), ownPackages],
    format: "cjs",
  };
}

function frameOf(plain: boolean, { node = "/usr/bin/env node", standsFor }: BundleOptions): Frame {
  const head = [
    `#!${node}`,
    `${plain ? PLAIN_MARK : BUILT_MARK}. Your own code comes first, and you can edit it here.`,
    '"use strict";',
  ];
  if (!plain) return { above: [...head, "function yourProgram() {"], below: ["yourProgram();"] };
  if (standsFor) {
    head.push(
      `process.argv[1] = __filename = module.filename = ${JSON.stringify(standsFor)};`,
      `__dirname = module.path = ${JSON.stringify(dirname(standsFor))};`,
    );
  }
  // Either the program or a library may await at its top level.
  return {
    above: [...head, "(async () => {", "async function yourProgram() {"],
    below: ["await yourProgram();", "})();"],
  };
}
