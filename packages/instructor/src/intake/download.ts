import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { readStart } from "@cgi-lab/cli/internal/base/files.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { archiveStem, climbsOut, openZip } from "./archives.ts";
import { listFolder } from "./folder.ts";
import { itemsOf, type HandedFile } from "./hand-in.ts";
import { withDistinctNames } from "./names.ts";
import { sortOut, type Sorted } from "./sort-out.ts";
import { readUrlList } from "./url-list.ts";

export interface Download extends Sorted {
  /** After this, a zip's files cannot be read. */
  close: () => void;
}

/** Reads a folder, a zip or a CSV of URLs. `isOurs` picks out the reports and the like that lie in a folder. */
export async function openDownload(path: string, isOurs: (path: string) => boolean): Promise<Download> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`There is no folder or file ${path}.`);
  const name = basename(path);
  const close = (): void => undefined;

  if (stats.isDirectory()) {
    const items = itemsOf(listFolder(path), path).filter((item) => !isOurs(join(path, item.name)));
    return { ...(await sortOut({ name, items, folder: path })), close };
  }
  if (archiveStem(name) === undefined && readStart(path, 2).toString() !== "PK")
    return { kind: "a list of URLs", handIns: withDistinctNames(readUrlList(path)), strays: [], close };

  const zip = await openZip(path).catch((error: unknown) => {
    throw new UserError(
      `${path} cannot be read as a zip: ${(error as Error).message}\nDownload it again, or unpack it and give the folder.`,
    );
  });
  if (zip.files.some((file) => /^(\[Content_Types\]\.xml|mimetype)$/.test(file.path)))
    throw new UserError(`${path} is a spreadsheet or a document. Save a list of URLs as CSV.`);
  // A path that climbs out further down is refused with the student in whose folder it starts.
  const isAstray = (file: HandedFile): boolean => climbsOut(file.path.replace(/\/.*/s, "/"));
  const sorted = await sortOut({ name, items: itemsOf(zip.files.filter((file) => !isAstray(file))) });
  const strays = [...sorted.strays, ...zip.files.filter(isAstray).map((file) => file.path)];
  return { ...sorted, strays, close: zip.close };
}
