import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { parentsOf } from "../../base/files.ts";
import { withSlashes } from "../../base/platform.ts";
import { labRoot } from "../../base/lab.ts";
import { asJson } from "../../base/manifest.ts";

export const IMPORT_TYPES = "packages/cgi-lab/src/run/build/imports.d.ts";

/** A tsconfig.json that gives the helper's types to a folder with nothing installed in it. */
export function typeSettings(folder: string): string {
  const pathTo = (target: string): string => {
    const path = withSlashes(relative(folder, target));
    // On Windows, no relative path leads to another drive.
    return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
  };
  const inLab = (path: string): string => pathTo(join(labRoot, path));
  const nodeTypes = [labRoot, ...parentsOf(labRoot)]
    .map((parent) => join(parent, "node_modules/@types/node"))
    .filter((path) => existsSync(path));
  return asJson({
    extends: inLab("tsconfig.base.json"),
    compilerOptions: {
      noEmit: true,
      module: "preserve",
      typeRoots: nodeTypes.map((path) => pathTo(dirname(path))),
      paths: {
        "cgi-helper": [inLab("packages/cgi-helper/src/index.ts")],
        "cgi-helper/testing": [inLab("packages/cgi-helper/src/gateway/testing.ts")],
        "@cgi-lab/cli/checks": [inLab("packages/cgi-lab/src/check/index.ts")],
        "dice-roller": [inLab("packages/dice-roller/src/index.ts")],
      },
    },
    include: ["**/*.ts"],
    files: [inLab(IMPORT_TYPES)],
  });
}
