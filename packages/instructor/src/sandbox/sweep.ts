import { chmodSync, lchownSync, lstatSync, readdirSync, readlinkSync, unlinkSync } from "node:fs";
import { isInside } from "@cgi-lab/cli/internal/base/files.ts";

/**
 * Makes a folder that a script has written to safe for the grader to read and write. A link could lead the grader to
 * its own files, and a named pipe would make it wait for ever. With `owner`, it also gives that user every file.
 */
export function sweep(root: string, owner?: number): void {
  // A name need not be UTF-8.
  const paths = [Buffer.from(`${root}/.`)];
  for (const path of paths) {
    const stats = lstatSync(path);
    // Giving away a second name of someone else's file would give away that file.
    const isOwnFile = stats.isFile() && (owner === undefined || stats.uid === owner || stats.nlink === 1);
    if (stats.isDirectory()) {
      if ((stats.mode & 0o500) !== 0o500) chmodSync(path, stats.mode | 0o500);
      for (const name of readdirSync(path, "buffer"))
        paths.push(Buffer.concat([path, Buffer.from("/"), name]));
    } else if (!isOwnFile && !(stats.isSymbolicLink() && staysIn(root, readlinkSync(path)))) {
      unlinkSync(path);
      continue;
    }
    if (owner !== undefined && stats.uid !== owner) lchownSync(path, owner, owner);
  }
}

function staysIn(root: string, target: string): boolean {
  return !target.split("/").includes("..") && (!target.startsWith("/") || isInside(root, target));
}
