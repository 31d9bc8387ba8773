// Where a build finds what a program imports.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { labRoot } from "../../base/lab.ts";

/** Lets a file anywhere import the helper, with nothing installed beside it. */
export const ownPackages: Plugin = {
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

/** The two libraries that proper-lockfile brings slow every request down, and signal-exit lets a busy one ignore SIGTERM. */
const STAND_INS: Record<string, string> = {
  "graceful-fs": 'module.exports = require("node:fs");',
  "signal-exit": 'module.exports = (tidyUp) => process.on("exit", tidyUp);',
};

/** Supplies the made-up modules: the stand-ins, and `cgi-lab:gateway` with this code. */
export function madeUpModules(gateway: string): Plugin {
  const namespace = "cgi-lab";
  return {
    name: "made-up modules",
    setup(builder) {
      builder.onResolve({ filter: /^cgi-lab:gateway$/ }, () => ({ path: "gateway", namespace }));
      builder.onResolve({ filter: /^(graceful-fs|signal-exit)$/ }, ({ path, importer }) =>
        /[/\\]proper-lockfile[/\\]lib[/\\]/.test(importer) ? { path, namespace } : undefined,
      );
      builder.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: STAND_INS[path] ?? gateway }));
    },
  };
}
