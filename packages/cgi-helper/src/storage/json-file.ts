import { updateText } from "./data-file.ts";
import { storedPath } from "./data-folder.ts";
import { decodeJson, encodeJson, refuseRounding } from "./json.ts";
import { readText } from "./text-file.ts";

/** One stored value, as `jsonFile` and `jsonFolder` give it. */
export interface JsonFile<Data> {
  /** A copy of what is stored. Changing the copy stores nothing. */
  read(): Data;
  /**
   * Stores what `change` returns, under the lock, and gives it back once it is on the disk.
   * `change` may run more than once, so it should do nothing but compute.
   */
  update(change: (data: Data) => Data | Promise<Data>): Promise<Data>;
}

/**
 * A value in a data file. Until something is stored, it is `initial`. If the file was edited to hold a number with
 * more digits than JavaScript keeps, `update` refuses it rather than round the number.
 *
 * @example
 * const guests = jsonFile<string[]>("guests.json", []);
 * await guests.update((names) => [...names, "Ada"]);
 * const count = guests.read().length;
 */
export function jsonFile<Data>(name: string, initial: Data): JsonFile<Data> {
  return {
    read: () => readJson(storedPath(name), initial),
    update: async (change) => updateJson(storedPath(name), initial, change),
  };
}

export function readJson<Data>(path: string, initial: Data): Data {
  return decodeJson(readText(path), initial, path);
}

export async function updateJson<Data>(
  path: string,
  initial: Data,
  change: (data: Data) => Data | Promise<Data>,
): Promise<Data> {
  const stored = await updateText(path, async (text) => {
    const data = decodeJson(text, initial, path);
    refuseRounding(text, path);
    return encodeJson(await change(data), initial, path);
  });
  return decodeJson(stored, initial, path);
}
