import { basename } from "node:path";
import { watch } from "chokidar";
import { isClutter } from "./files.ts";

/** An editor's save is often several writes. */
const SETTLE_MS = 60;

/**
 * Does a job now, and again after each save below the folders, never twice at once.
 * Returns a function that gives the latest result, and waits for it if a save is being dealt with.
 */
export async function onEverySave<Result>(
  folders: string[],
  job: (previous?: Result) => Promise<Result>,
  unwatched: string | string[] = [],
): Promise<() => Promise<Result>> {
  const ignored = (path: string): boolean =>
    [unwatched].flat().includes(path) || (!folders.includes(path) && isClutter(basename(path)));
  const watcher = watch(folders, { ignoreInitial: true, depth: 6, ignored });
  watcher.on("error", (error) => console.error(`Cannot watch for changes: ${String(error)}`));
  await new Promise<void>((ready) => watcher.once("ready", ready));

  let latest = job();
  let isQueued = false;
  watcher.on("all", () => {
    if (isQueued) return;
    isQueued = true;
    latest = latest.then(async (previous) => {
      await new Promise((settled) => setTimeout(settled, SETTLE_MS));
      isQueued = false;
      return job(previous).catch((error: unknown) => {
        console.error(String(error));
        return previous;
      });
    });
  });
  await latest;
  return () => latest;
}
