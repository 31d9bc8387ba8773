import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isAlias } from "@cgi-lab/cli/internal/base/platform.ts";
import { removeTemporaryFolder, temporaryFolder } from "@cgi-lab/cli/internal/base/temporary-folder.ts";
import { ownWorkIn, projectRootOf } from "@cgi-lab/cli/internal/run/work/project.ts";
import { filesBelow, Refused, type HandIn } from "./hand-in.ts";
import { isSolution, type Given } from "./own-work.ts";
import { isArchive, unpack, type WorkFile } from "./unpack.ts";

/** A folder with one student's work for the assignment, and nothing else. */
export interface Work {
  folder: string;
  notes: string[];
  /** A sentence for each other file or folder that might have been meant. */
  doubts?: string[];
  /** A sentence for each archive that could not be opened. */
  unopened: string[];
  remove(): void;
}

/** The download itself is never changed. Throws `Refused`. */
export async function layOut(handIn: HandIn, given: Given): Promise<Work> {
  const rootOf = (files: readonly { path: string }[]): string | undefined =>
    projectRootOf(
      files.map(({ path }) => path),
      given,
    );
  if (handIn.folder !== undefined && !handIn.files.some(isArchive) && rootOf(handIn.files) === undefined)
    return { folder: handIn.folder, notes: [], unopened: [], remove: () => undefined };

  const { files, doubts, unopened } = await unpack(handIn.files).catch((error: unknown) => {
    const why = error instanceof Refused ? "Refused:" : "The files cannot be read:";
    throw new Refused(`${why} ${(error as Error).message}. Ask for the work again, or take it out by hand.`);
  });
  const root = rootOf(files);
  if (root === undefined) return { ...writeOut(files), notes: [], doubts, unopened };
  const own = ownWorkIn(filesBelow(root, files), given, (main) => isSolution(main, given));
  if (own.problem !== undefined) throw new Refused(own.problem);
  return { ...writeOut(own.files), notes: own.notes, doubts: [...doubts, ...own.doubts], unopened };
}

function writeOut(files: readonly WorkFile[]): Pick<Work, "folder" | "remove"> {
  const folder = temporaryFolder();
  const remove = (): void => removeTemporaryFolder(folder);
  for (const { path, bytes, executable } of files) {
    try {
      if (path.split("/").some(isAlias)) throw new Error("Windows would take it for another name");
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes, { mode: executable ? 0o755 : 0o644 });
    } catch (error) {
      remove();
      const { code, message } = error as NodeJS.ErrnoException;
      throw new Refused(`${path} cannot be written (${code ?? message}). Take the work out by hand.`);
    }
  }
  return { folder, remove };
}
