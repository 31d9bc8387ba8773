import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { isClutter, isInside } from "@cgi-lab/cli/internal/base/files.ts";
import type { HandedFile } from "./hand-in.ts";

/** Lists a folder without clutter. A link at the top is the teacher's; one further down may not lead away. */
export function listFolder(root: string): HandedFile[] {
  const files: HandedFile[] = [];
  const visit = (folder: string, prefix: string, bounds?: string): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (isClutter(entry.name)) continue;
      const [place, path] = [join(folder, entry.name), prefix + entry.name];
      const listed = { path, size: 0, executable: false, read: () => readFile(place) };
      try {
        const stats = statSync(place);
        const real = entry.isSymbolicLink() ? realpathSync(place) : place;
        if (stats.isFile() && (bounds === undefined || isInside(bounds, real))) {
          files.push({ ...listed, size: stats.size, executable: (stats.mode & 0o100) !== 0 });
        } else if (bounds === undefined ? stats.isDirectory() : entry.isDirectory()) {
          files.push({ ...listed, path: `${path}/` });
          if (!existsSync(join(real, "pyvenv.cfg"))) visit(real, `${path}/`, bounds ?? real);
        }
      } catch {
        // A broken link, or a folder that is not ours to read: that is one student's trouble, and shows later.
      }
    }
  };
  visit(realpathSync(root), "");
  return files;
}
