import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import { dataPath } from "./data-folder.ts";
import { readJson, updateJson, type JsonFile } from "./json-file.ts";
import { makeSubfolder } from "./subfolder.ts";

/** What `jsonFolder` gives. */
export interface JsonFolder<Data> {
  /** The file of one key. The key can be any text, a visitor's too. */
  file(key: string): JsonFile<Data>;
}

/**
 * A JSON file for each key, such as a user's name. A request takes no longer when there are many.
 *
 * @example
 * const scores = jsonFolder("scores", 0);
 * await scores.file("Ada").update((score) => score + 1);
 */
export function jsonFolder<Data>(name: string, initial: Data): JsonFolder<Data> {
  return {
    file: (key) => ({
      read: () => readJson(pathFor(dataPath(name), key), initial),
      async update(change) {
        const path = pathFor(dataPath(name), key);
        makeSubfolder(dirname(path));
        return updateJson(path, initial, change);
      },
    }),
  };
}

/**
 * A hash makes a safe file name of any key, and does not give the key away. The files are spread over 256
 * subfolders, because each write lists the folder that it is in.
 */
export function pathFor(folder: string, key: unknown): string {
  if (typeof key !== "string") throw new Error(`A file's key must be a string, not ${String(key)}`);
  const hash = createHash("sha256").update(key).digest("hex");
  return join(folder, hash.slice(0, 2), `${hash}.json`);
}
