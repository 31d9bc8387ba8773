import { lstatSync, mkdirSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Host } from "../exchange/host.ts";
import { currentExchange } from "../exchange/scope.ts";
import { explainingErrors, leftBehind } from "./errors.ts";
import { statsOf } from "./files.ts";
import { besideTree, findDataFolder, homeAbove } from "./find-data-folder.ts";
import { isStreamName, patiently } from "./platform.ts";

/**
 * The full path of a file in the data folder. The folder is made on first use, private to its owner.
 *
 * @example
 * log.message(`The votes are in ${dataPath("votes.txt")}`);
 */
export function dataPath(name: string): string {
  if (name !== basename(name) || isStreamName(name) || /^\.{0,2}$|\0/.test(name)) {
    throw new Error(
      `${JSON.stringify(name)} is not a plain file name, and data files lie in the data folder only`,
    );
  }
  const path = resolve(dataFolderOf(currentExchange().host), name);
  explainingErrors(path, () => mkdirSync(dirname(path), { recursive: true, mode: 0o700 }));
  return path;
}

/** A data file's path. For a symbolic link it is the real file's, or a commit would replace the link. */
export function storedPath(name: string): string {
  const path = dataPath(name);
  return explainingErrors(path, () => {
    const stats = patiently(() => lstatSync(path, { throwIfNoEntry: false }));
    if (!stats) refuseToStartAfresh(path);
    return stats?.isSymbolicLink() ? realpathSync(path) : path;
  });
}

/**
 * Classic scripts keep their data beside themselves. Such a file is not read from there: a server may hand it out,
 * and a name that came from a visitor would reach the programs in that folder.
 */
function refuseToStartAfresh(path: string): void {
  const script = currentExchange().host.program.path;
  const old = join(dirname(script), basename(path));
  const stats = old === script || old === path ? undefined : statsOf(old);
  if (stats?.isFile() && stats.size > 0) throw leftBehind(old, path);
}

function dataFolderOf({ variables, program }: Host): string {
  const chosen = variables.CGI_DATA_DIR || program.dataFolder;
  if (chosen) return chosen;
  // suEXEC starts a script by its real path, so only SCRIPT_FILENAME still shows a public_html that is a link.
  const home = homeAbove(variables.SCRIPT_FILENAME ?? "") ?? variables.HOME;
  const layout = { documentRoot: variables.DOCUMENT_ROOT, deployed: program.deployed, home };
  const [found, byOwnPath] = [findDataFolder(program.path, layout), besideTree(program.path, layout)];
  return found !== byOwnPath && holdsData(byOwnPath) ? byOwnPath : found;
}

function holdsData(folder: string): boolean {
  try {
    return readdirSync(folder).length > 0;
  } catch {
    return false;
  }
}
