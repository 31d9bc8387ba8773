import {
  chmodSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { whenNotInUse } from "./platform.ts";

/** A running server sees the old file or the new one, never half of either. The mode ignores the umask. */
export function replaceFile(path: string, content: string | Buffer, mode = 0o644): void {
  makeFolder(dirname(path));
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}`);
  try {
    writeFileSync(draft, content, { mode: 0o600 });
    chmodSync(draft, mode);
    whenNotInUse(() => renameSync(draft, path));
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Makes what is missing of a path, with a mode that ignores the umask. */
export function makeFolder(path: string, mode = 0o755): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path));
  mkdirSync(path, { recursive: true });
  chmodSync(path, mode);
}

export function readStart(path: string, length = 512): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The folders above a path, nearest first. */
export function parentsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...parentsOf(parent)];
}

/** What archives, editors and package managers leave in a folder. */
export function isClutter(name: string): boolean {
  return /^\.|^(node_modules|__MACOSX|__pycache__)$|~$/.test(name);
}

/** The files and links below a folder, as relative paths with `/`, without clutter. Links are not followed. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !isClutter(entry.name))
    .flatMap((entry) => {
      if (entry.isDirectory())
        return listFiles(join(folder, entry.name)).map((file) => `${entry.name}/${file}`);
      return entry.isFile() || entry.isSymbolicLink() ? [entry.name] : [];
    })
    .sort();
}
