import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  build,
  formatMessages,
  type BuildFailure,
  type BuildOptions,
  type Message,
  type Plugin,
} from "esbuild";
import { isInside } from "../../base/files.ts";
import { isInstalled, labRoot } from "../../base/lab.ts";
import { UserError } from "../../base/user-error.ts";
import { explainError, hiddenFaults, START_FILE } from "./faults.ts";
import { licenceNotices } from "./licences.ts";

export interface BundleOptions {
  /** Makes a crash show the TypeScript source, which the executable then carries. */
  debug?: boolean;
  /** Adds an inline source map, and changes nothing else. */
  sourceMap?: boolean;
  /** An absolute path for the `#!` line. Without it, node is looked for on the server's PATH. */
  node?: string;
  /** Tells the program that the folder above its own is served, so that it keeps its data out of there. */
  deployed?: boolean;
}

export class CompileError extends UserError {}

/** The second line of every executable. */
export const BUILT_MARK = "// Built by cgi-lab";
export const DEPLOYED_MARK = "deployed: true";

export function isBuilt(content: string | Buffer): boolean {
  const start = typeof content === "string" ? content.slice(0, 300) : content.subarray(0, 300);
  return start.includes(BUILT_MARK);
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
  const result = await build({ ...esbuildOptions(main, base, options), write: false, metafile: true }).catch(
    (error: unknown) => {
      const { errors } = error as Partial<BuildFailure>;
      if (!errors) throw error;
      return refuse(errors);
    },
  );
  const faults = hiddenFaults(result, base);
  if (faults.length > 0) await refuse(faults);
  const code = result.outputFiles.map((file) => file.text).join("");
  return code.replace(EMPTY_IMPORT_META, `$1${IMPORT_META};`) + licenceNotices(result.metafile, base);
}

function esbuildOptions(main: string, base: string, options: BundleOptions): BuildOptions {
  return {
    // The gateway comes first, so that it is in charge while the program loads.
    stdin: {
      contents: `import { run } from "cgi-lab:gateway"; import app from ${JSON.stringify(main)}; run(app);`,
      sourcefile: START_FILE,
      resolveDir: base,
    },
    absWorkingDir: base,
    outfile: join(base, "program.cgi"),
    banner: {
      js: `#!${options.node ?? "/usr/bin/env node"}\n${BUILT_MARK}. The program itself is at the end of this file, above the licences.`,
    },
    plugins: [gateway(options), ownPackages],
    loader: Object.fromEntries(TEXT_FILES.map((extension) => [extension, "text"])),
    sourcemap: (options.debug || options.sourceMap) && "inline",
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    // A file anywhere may use the libraries that the course's own apps use.
    nodePaths: [join(labRoot, "node_modules"), ...(isInstalled ? [dirname(labRoot)] : [])],
    bundle: true,
    platform: "node",
    target: "node18",
    format: "cjs",
    logLevel: "silent",
  };
}

function gateway({ debug, deployed }: BundleOptions): Plugin {
  const settings = [debug && "debug: debugMode({ stack: true })", deployed && DEPLOYED_MARK];
  const contents = `import { takeOverProcess } from "cgi-helper/gateway"; import { debugMode } from "cgi-helper";
    export const run = takeOverProcess({ ${settings.filter(Boolean).join(", ")} });`;
  return {
    name: "gateway",
    setup(builder) {
      builder.onResolve({ filter: /^cgi-lab:gateway$/ }, () => ({ path: "gateway", namespace: "cgi-lab" }));
      builder.onLoad({ filter: /^gateway$/, namespace: "cgi-lab" }, () => ({ contents, loader: "ts" }));
    },
  };
}

/** Lets a file anywhere import the helper, with nothing installed beside it. */
const ownPackages: Plugin = {
  name: "own packages",
  setup(builder) {
    builder.onResolve({ filter: /^(cgi-helper|dice-roller)(\/|$)/ }, ({ path }) => {
      const [name = "", ...subpath] = path.split("/");
      const folder = join(labRoot, "packages", name);
      if (!existsSync(folder)) return undefined;
      const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
        exports: Record<string, string>;
      };
      const file = manifest.exports[[".", ...subpath].join("/")];
      if (file !== undefined) return { path: resolve(folder, file), sideEffects: false };
      const parts = Object.keys(manifest.exports).map((part) => name + part.slice(1));
      return { errors: [{ text: `There is no "${path}". Import from one of: ${parts.join(", ")}` }] };
    });
  },
};
