import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";

interface Layout {
  documentRoot?: string;
  deployed?: boolean;
  /** A folder whose `public_html` may be a link to where the script lies. */
  home?: string;
}

/**
 * `cgi-data` beside the served tree that holds a script: the nearest `public_html` above it, else the document
 * root if the script is inside that, else the script's own folder.
 *
 * Where `public_html` is a link, the answer is the same by either path to the script: beside the link, unless the
 * site's owner already has a data folder beside its target.
 */
export function findDataFolder(script: string, layout: Layout = {}): string {
  for (const home of new Set([layout.home, homeAbove(script)])) {
    const link = home && join(home, "public_html");
    const target = link && targetOf(link);
    if (!link || !target) continue;
    const root = [link, target].find((folder) => script.startsWith(folder + sep));
    if (!root) continue;

    const within = relative(root, script);
    const besideTarget = besideTree(join(target, within), layout);
    const isOwn = existsSync(besideTarget) && statSync(besideTarget).uid === statSync(target).uid;
    return isOwn ? besideTarget : besideTree(join(link, within), layout);
  }
  return besideTree(script, layout);
}

/** Goes by the path as it is written, and follows no link. */
export function besideTree(script: string, { documentRoot, deployed }: Layout): string {
  const home = homeAbove(script);
  let tree = home === undefined ? resolve(script, deployed ? "../.." : "..") : join(home, "public_html");
  const root = documentRoot ? resolve(documentRoot) : undefined;
  // Also where a public_html lies inside the document root: beside it, the data would be handed out.
  if (root !== undefined && tree.startsWith(root + sep)) tree = root;
  return join(dirname(tree), "cgi-data");
}

/** The folder that holds the nearest `public_html` above a script. */
export function homeAbove(script: string): string | undefined {
  for (let folder = dirname(script); folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder) === "public_html") return dirname(folder);
  }
  return undefined;
}

function targetOf(link: string): string | undefined {
  try {
    return lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() ? realpathSync(link) : undefined;
  } catch {
    // It leads nowhere, or lies where we may not look. Either way it is not the way to this script.
    return undefined;
  }
}
