import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parentsOf, readStart, replaceFile } from "../../base/files.ts";
import { BUILT_MARK } from "./bundle.ts";

export const COMMONJS_MANIFEST = '{ "type": "commonjs" }\n';

/** The package.json that makes Node take a script for an ES module, and so refuse a name like `addup.cgi`. */
export function moduleManifestAbove(script: string): string | undefined {
  const manifest = parentsOf(script)
    .map((folder) => join(folder, "package.json"))
    .find((path) => existsSync(path));
  return manifest && /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8")) ? manifest : undefined;
}

/** Writes an executable, and beside it what Node needs to run it there. Returns a warning if that cannot be done. */
export function writeExecutable(path: string, code: string): string | undefined {
  if (existsSync(path) && !readStart(path).includes(BUILT_MARK)) {
    return `Kept ${path}: it is a script of your own. Rename it to make room for the built one.`;
  }
  replaceFile(path, code, 0o755);
  const above = moduleManifestAbove(path);
  const beside = join(dirname(path), "package.json");
  if (above === beside)
    return `Node cannot run ${path} beside a package.json with "type": "module". Move it to a cgi-bin.`;
  if (above) replaceFile(beside, COMMONJS_MANIFEST);
  return undefined;
}
