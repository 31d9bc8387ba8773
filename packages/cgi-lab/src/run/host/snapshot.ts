import { readFileSync, realpathSync } from "node:fs";
import { isInside, unlessRefused, walk } from "../../base/files.ts";

/** A folder's files in memory, by relative path with `/`. A folder has no bytes. */
export type Snapshot = Map<string, Buffer | undefined>;

const MAX_FILES = 2000;
const MAX_BYTES = 32 * 1024 * 1024;

/** Reads the shallowest files first, up to a limit. It leaves out what it cannot read, and links that lead outside. */
export function takeSnapshot(folder: string): Snapshot {
  const root = realpathSync(folder);
  const snapshot: Snapshot = new Map();
  let room = MAX_BYTES;
  for (const { path, real, isLink, stats } of walk(root, { withDotFiles: true })) {
    if (snapshot.size >= MAX_FILES) break;
    if (stats?.isDirectory() && !isLink) snapshot.set(path, undefined);
    if (!stats?.isFile() || stats.size > room || !isInside(root, real)) continue;
    const bytes = unlessRefused(() => readFileSync(real));
    if (bytes) snapshot.set(path, bytes);
    room -= bytes?.length ?? 0;
  }
  return snapshot;
}
