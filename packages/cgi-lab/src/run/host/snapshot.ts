import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { isClutter, isInside } from "../../base/files.ts";

/** A folder's files in memory, by relative path with `/`. A folder has no bytes. */
export type Snapshot = Map<string, Buffer | undefined>;

const MAX_FILES = 2000;
const MAX_BYTES = 32 * 1024 * 1024;

/** Reads the shallowest files first, up to a limit. It leaves out what it cannot read, and links that lead outside. */
export function takeSnapshot(folder: string): Snapshot {
  const root = realpathSync(folder);
  const snapshot: Snapshot = new Map();
  const queue = readdirSync(root).sort();
  let room = MAX_BYTES;
  for (const path of queue) {
    if (snapshot.size >= MAX_FILES) break;
    try {
      const real = realpathSync(join(root, path));
      const stats = statSync(real);
      // A program may load a file with a dot before its name, but a folder with one is a tool's.
      const name = basename(path);
      if (isClutter(stats.isFile() ? name.replace(/^\.(?!_)/, "") : name)) continue;
      if (stats.isFile() && stats.size <= room && isInside(root, real)) {
        snapshot.set(path, readFileSync(real));
        room -= stats.size;
      } else if (stats.isDirectory() && real === join(root, path) && !isVirtualenv(real)) {
        snapshot.set(path, undefined);
        for (const name of readdirSync(real).sort()) queue.push(`${path}/${name}`);
      }
    } catch {
      // A broken link, or a file that is not ours to read.
    }
  }
  return snapshot;
}

/** Python's library folders are large, and work only where they were made. */
function isVirtualenv(folder: string): boolean {
  return existsSync(join(folder, "pyvenv.cfg"));
}
