import { basename } from "node:path";
import { currentScope, inScope, requireScope, whileWriting } from "../exchange/scope.ts";
import { storedPath } from "./data-folder.ts";
import { storageError } from "./errors.ts";
import { SharedTurns } from "./shared-turn.ts";
import { readText } from "./text-file.ts";

/** Gets a file's text, and returns its new text. */
type Change = (text: string) => string | Promise<string>;
type Outcome = { text: string } | { error: unknown };

const turns = new SharedTurns<Change, Outcome>();

/**
 * The text of a file in the data folder, or `""` if there is none. It never shows half of an update.
 *
 * @example
 * const votes = readDataFile("votes.txt").split("\n");
 */
export function readDataFile(name: string): string {
  return readText(storedPath(name));
}

/**
 * Replaces a file in the data folder under an exclusive lock, and returns its new text once that is on the disk.
 * `change` may run more than once, so it should do nothing but compute.
 *
 * @example
 * await updateDataFile("votes.txt", (text) => `${text}tea\n`);
 */
export async function updateDataFile(name: string, change: Change): Promise<string> {
  return updateText(storedPath(name), change);
}

/** Changes that share a turn run in the order in which they came, each on the text that the one before left. */
export async function updateText(path: string, change: Change): Promise<string> {
  // The turn may be another request's, but what this change prints or logs belongs to this one.
  const scope = requireScope();
  const inOwnScope: Change = (text) =>
    currentScope() === scope ? change(text) : inScope(scope, () => change(text));

  const turn = turns.join(path, inOwnScope, async (changes, draft) => {
    let text = readText(path);
    const outcomes: Outcome[] = [];
    for (const each of changes) {
      try {
        text = checked(await each(text), basename(path));
        outcomes.push({ text });
      } catch (error) {
        outcomes.push({ error });
      }
    }
    if (outcomes.some((each) => "text" in each)) draft.write(text).commit(path);
    return outcomes;
  });
  const outcome = await whileWriting(turn);
  if ("error" in outcome) throw storageError(outcome.error, path);
  return outcome.text;
}

function checked(text: unknown, name: string): string {
  if (typeof text !== "string") throw new Error(`The change to ${name} must return the file's new text`);
  if (text.includes("\0"))
    throw new Error(`The new text of ${name} has a NUL character, which no text file may`);
  return text;
}
