// A plain program has no default export: it reads the request and prints the response by itself.
// esbuild allows a top-level await only in an ES module, and Node runs a .cgi file only as CommonJS. So a plain
// program is built as a module, and the imports that are left, which are all Node's own, are turned into require().
import { isBuiltin } from "node:module";
import { build, type Metafile, type Plugin } from "esbuild";

/** Tells a real import from a line in a string that looks like one. */
const MARK = "cgi-lab-require:";
const MARKED_IMPORT = new RegExp(`^import (?:([^;"]+) from )?"${MARK}(.+)";$`, "gm");

/** The helper's `cgi`, and its record of the request that `cgi` is answering. */
const PARTS_OF_CGI = /cgi-helper\/src\/(app|exchange\/scope)\.ts$/;

export async function hasDefaultExport(main: string): Promise<boolean> {
  const options = { format: "esm", tsconfigRaw: {}, logLevel: "silent" } as const;
  return build({ ...options, entryPoints: [main], write: false, metafile: true }).then(
    ({ metafile }) => Object.values(metafile.outputs).some(({ exports }) => exports.includes("default")),
    // The build itself will say what is wrong with the file.
    () => false,
  );
}

export function needsCgi({ outputs }: Metafile): boolean {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .some(([file, { bytesInOutput }]) => bytesInOutput > 0 && PARTS_OF_CGI.test(file));
}

export const markedImports: Plugin = {
  name: "marked imports",
  setup(builder) {
    builder.onResolve({ filter: /^[a-z]/ }, ({ path, kind }) =>
      kind === "import-statement" && isBuiltin(path)
        ? { path: MARK + path, external: true, sideEffects: false }
        : undefined,
    );
  },
};

/** Keeps every line in its place. */
export function withRequires(code: string): string {
  return code.replace(MARKED_IMPORT, (_, names: string | undefined, module: string) => {
    const value = `require("${module}")`;
    // What stands between the commas of `fs, * as all` or `fs, { readFileSync as read }`.
    const targets = names?.replace("* as ", "").match(/\{[^}]*\}|[^\s,]+/g) ?? [];
    const declarations = targets.map((target) => `${target.replaceAll(" as ", ": ")} = ${value}`);
    return targets.length > 0 ? `var ${declarations.join(", ")};` : `${value};`;
  });
}
