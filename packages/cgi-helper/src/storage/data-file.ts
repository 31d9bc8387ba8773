import { readText } from "./text-file.ts";
import { storedPath, takeTurn } from "./turn.ts";

/** The text of a file in the data folder, or `""` if there is none. It never shows half of an update. */
export function readDataFile(name: string): string {
  return readText(storedPath(name));
}

/**
 * Replaces a file in the data folder under an exclusive lock, and returns its new text once that is on the disk.
 * `change` may run more than once, so it should do nothing but compute.
 *
 * @example
 * await updateDataFile("votes.txt", (text) => `${text}${choice}\n`);
 */
export async function updateDataFile(
  name: string,
  change: (text: string) => string | Promise<string>,
): Promise<string> {
  const path = storedPath(name);
  return takeTurn(path, async (draft) => {
    const text: unknown = await change(readText(path));
    if (typeof text !== "string") throw new Error(`The change to ${name} must return the file's new text`);
    if (text.includes("\0"))
      throw new Error(`The new text of ${name} has a NUL character, which no text file may`);
    draft.write(text).commit(path);
    return text;
  });
}
