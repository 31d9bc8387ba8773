import { mkdirSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { currentExchange } from "../exchange/scope.ts";
import { storageError } from "./errors.ts";

/**
 * `cgi-data` beside the served tree that holds a script: the nearest `public_html` above it, else the document
 * root if the script is inside that, else the script's own folder.
 */
export function findDataFolder(
  script: string,
  { documentRoot, deployed }: { documentRoot?: string; deployed?: boolean } = {},
): string {
  const root = documentRoot ? resolve(documentRoot) : undefined;
  const isServed = (path: string): boolean => root !== undefined && path.startsWith(root + sep);
  let tree = dirname(script);
  while (basename(tree) !== "public_html" && tree !== dirname(tree)) tree = dirname(tree);
  if (basename(tree) !== "public_html") tree = resolve(script, deployed ? "../.." : "..");
  // Also where a public_html lies inside the document root: beside it, the data would be handed out.
  if (root !== undefined && (isServed(tree) || tree === root)) tree = root;
  return join(dirname(tree), "cgi-data");
}

/** The full path of a file in the data folder. The folder is made on first use, private to its owner. */
export function dataPath(name: string): string {
  if (name !== basename(name) || /^\.{0,2}$|\0/.test(name)) {
    throw new Error(
      `${JSON.stringify(name)} is not a plain file name, and data files lie in the data folder only`,
    );
  }
  const { variables, program } = currentExchange().host;
  const folder =
    variables.CGI_DATA_DIR ||
    program.dataFolder ||
    findDataFolder(program.path, { documentRoot: variables.DOCUMENT_ROOT, deployed: program.deployed });
  const path = resolve(folder, name);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw storageError(error, path);
  }
  return path;
}
