import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { isInside, walk, type Entry } from "@cgi-lab/cli/internal/base/files.ts";
import type { HandedFile } from "./hand-in.ts";

/** Lists a folder without clutter. A link at the top is the teacher's; one further down may not lead away. */
export function listFolder(root: string): HandedFile[] {
  const isAtTop = ({ path }: Entry): boolean => !path.includes("/");
  const entries = [...walk(realpathSync(root), { follows: isAtTop })].sort((a, b) =>
    a.path < b.path ? -1 : 1,
  );
  const tops = new Map(entries.filter(isAtTop).map(({ path, real }) => [path, real]));
  return entries.flatMap((entry) => {
    const { path, real, isLink, stats } = entry;
    const listed = { path, size: 0, executable: false, read: () => readFile(real) };
    if (stats?.isDirectory()) return isLink && !isAtTop(entry) ? [] : { ...listed, path: `${path}/` };
    const top = tops.get(path.replace(/\/.*/s, "")) ?? root;
    if (!stats?.isFile() || !isInside(top, real)) return [];
    return { ...listed, size: stats.size, executable: (stats.mode & 0o100) !== 0 };
  });
}
