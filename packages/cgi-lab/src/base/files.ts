import {
  chmodSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Dirent,
  type Stats,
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

export interface Entry {
  /** From the folder that is walked, with `/`. */
  path: string;
  /** Where it lies, or where a link leads. */
  real: string;
  isLink: boolean;
  /** Of what a link leads to. A broken link has none. */
  stats?: Stats;
}

interface WalkOptions {
  /** Whether to go into a folder that a link leads to. */
  follows?: (link: Entry) => boolean;
  /** A program may load a file with a dot before its name, but a folder with one is a tool's. */
  withDotFiles?: boolean;
}

/** All below a folder, the shallowest first. It leaves out clutter, and what a virtualenv or a closed folder holds. */
export function* walk(folder: string, { follows, withDotFiles }: WalkOptions = {}): Generator<Entry> {
  // Not by its real path: a sandbox's folder lies behind a link in /proc, which resolves to this machine's root.
  const queue = [{ prefix: "", real: folder }];
  for (const parent of queue) {
    const read = (): Dirent[] => readdirSync(parent.real, { withFileTypes: true });
    const listed = parent.prefix === "" ? read() : (unlessRefused(read) ?? []);
    for (const each of listed.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [place, isLink] = [join(parent.real, each.name), each.isSymbolicLink()];
      const stats = unlessRefused(() => statSync(place));
      if (isClutter(withDotFiles && stats?.isFile() ? each.name.replace(/^\.(?!_)/, "") : each.name))
        continue;
      const entry = {
        path: parent.prefix + each.name,
        real: isLink && stats ? realpathSync(place) : place,
        isLink,
        stats,
      };
      yield entry;
      const isEntered = stats?.isDirectory() && !isVirtualenv(place) && (!isLink || follows?.(entry));
      if (isEntered) queue.push({ prefix: `${entry.path}/`, real: entry.real });
    }
  }
}

/** Undefined for a broken link, or for what is not ours to read. */
export function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Python's library folders are large, and work only where they were made. */
function isVirtualenv(folder: string): boolean {
  return existsSync(join(folder, "pyvenv.cfg"));
}

/** The paths of the files and links below a folder, sorted. */
export function listFiles(folder: string): string[] {
  return [...walk(folder)]
    .filter(({ isLink, stats }) => isLink || stats?.isFile())
    .map(({ path }) => path)
    .sort();
}
