import { basename, resolve } from "node:path";
import { watch } from "chokidar";
import { isClutter } from "./files.ts";

/** An editor's save is often several writes, and chokidar reports only the first within 50 ms. */
const SETTLE_MS = 60;

interface WatchOptions {
  unwatched?: readonly string[];
  /** Whether a change to this path counts as a save. */
  isSave?: (path: string) => boolean;
}

/**
 * Does a job now, and again with the paths of each save below the folders, never twice at once.
 * Returns a function that waits until the saves so far have been dealt with.
 */
export async function onEverySave(
  folders: string[],
  job: (saved: string[]) => Promise<void>,
  { unwatched = [], isSave = () => true }: WatchOptions = {},
): Promise<() => Promise<void>> {
  const ignored = (path: string): boolean =>
    unwatched.some((each) => resolve(each) === resolve(path)) ||
    (!folders.includes(resolve(path)) && isClutter(basename(path)));
  const watcher = watch(folders, { ignoreInitial: true, depth: 6, ignored });
  watcher.on("error", (error) => console.error(`Cannot watch for changes: ${String(error)}`));
  await new Promise<void>((ready) => watcher.once("ready", ready));

  let latest = job([]);
  const saved: string[] = [];
  watcher.on("all", (_, path) => {
    const isFirst = isSave(path) && saved.push(path) === 1;
    if (!isFirst) return;
    latest = latest
      .then(() => new Promise((settled) => setTimeout(settled, SETTLE_MS)))
      .then(() => job(saved.splice(0)))
      .catch((error: unknown) => console.error(String(error)));
  });
  await latest;
  return () => latest;
}
