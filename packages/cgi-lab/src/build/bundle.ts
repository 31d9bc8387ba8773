import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { build, formatMessages, type BuildFailure, type Plugin } from "esbuild";
import { isInside } from "../files.ts";
import { isInstalled, labRoot } from "../lab.ts";
import { UserError } from "../user-error.ts";

export interface BundleOptions {
  /** Makes a crash show the TypeScript source, which the executable then carries. */
  debug?: boolean;
  /** An absolute path for the `#!` line. Without it, node is looked for on the server's PATH. */
  node?: string;
  /** Tells the program that the folder above its own is served, so that it keeps its data out of there. */
  deployed?: boolean;
}

export class CompileError extends UserError {}

/** The second line of every executable. */
export const BUILT_MARK = "// Built by cgi-lab";
export const DEPLOYED_MARK = "deployed: true";

/** Turns a program's main file into the text of one self-contained executable. */
export async function bundle(main: string, options: BundleOptions = {}): Promise<string> {
  const base = isInside(labRoot, main) ? labRoot : dirname(main);
  try {
    const { outputFiles } = await build({
      // The gateway comes first, so that it is in charge while the program loads.
      stdin: {
        contents: `import { run } from "cgi-lab:gateway"; import app from ${JSON.stringify(main)}; run(app);`,
        sourcefile: "cgi-lab:start",
        resolveDir: base,
      },
      absWorkingDir: base,
      outfile: join(base, "program.cgi"),
      banner: {
        js: `#!${options.node ?? "/usr/bin/env node"}\n${BUILT_MARK}. The program itself is at the end of this file.`,
      },
      plugins: [gateway(options), ownPackages, leanLockfile],
      sourcemap: options.debug && "inline",
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      // A file anywhere may use the libraries that the course's own apps use.
      nodePaths: [join(labRoot, "node_modules"), ...(isInstalled ? [dirname(labRoot)] : [])],
      bundle: true,
      write: false,
      platform: "node",
      target: "node18",
      format: "cjs",
      logLevel: "silent",
    });
    return outputFiles.map((file) => file.text).join("");
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    if (
      errors.some(({ text }) => /No matching export .* "default"/.test(text)) &&
      errors[0]?.location?.file.endsWith(":start")
    ) {
      throw new CompileError(`${main} must export its program: export default cgi((request) => ...)`);
    }
    throw new CompileError((await formatMessages(errors, { kind: "error" })).join("").trimEnd());
  }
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
      const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
        exports: Record<string, string>;
      };
      const file = manifest.exports[[".", ...subpath].join("/")];
      return file === undefined ? undefined : { path: resolve(folder, file), sideEffects: false };
    });
  },
};

/**
 * Most of proper-lockfile's start-up time goes to two dependencies that the helper has no use for: it passes its
 * own `fs`, and a lock that a signal leaves behind goes stale like any other.
 */
const leanLockfile: Plugin = {
  name: "lean proper-lockfile",
  setup(builder) {
    builder.onResolve({ filter: /^(graceful-fs|signal-exit)$/ }, ({ path, importer }) =>
      importer.includes("/proper-lockfile/") ? { path, namespace: "stand-in" } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
      contents: `module.exports = ${path === "graceful-fs" ? 'require("node:fs")' : '(run) => process.on("exit", run)'};`,
    }));
  },
};
