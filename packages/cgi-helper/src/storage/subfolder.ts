import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { explainingErrors } from "./errors.ts";
import { statsOf } from "./files.ts";
import { syncFolder } from "./platform.ts";

/** Makes a private folder inside the data folder, so that it outlasts a power cut like the files in it. */
export function makeSubfolder(folder: string): void {
  explainingErrors(folder, () => {
    if (statsOf(folder)?.isDirectory()) return;
    makeSubfolder(dirname(folder));
    // Recursive, so that it is no error if another process has just made it.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    syncFolder(dirname(folder));
  });
}
