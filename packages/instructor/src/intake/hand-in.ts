import { join } from "node:path";
import { bytesAsText } from "@cgi-lab/cli/internal/base/text.ts";

/** A file of a download, in an archive or on disk. Nothing is read until it is needed. */
export interface HandedFile {
  /** Relative, with `/`. A folder's path ends in `/`, or is empty for the folder that the paths start from. */
  path: string;
  size: number;
  /** Whether its execute bit was set. */
  executable: boolean;
  /** An archive's link, whose bytes are the path that it leads to. */
  isLink?: boolean;
  read(): Promise<Buffer>;
}

/** Who a student is, as far as the download tells. */
export interface Identity {
  /** The name in every report. */
  student: string;
  /** The course system's own number or login. Two systems may give one number to different people. */
  id?: { system: string; value: string };
  /** What else a gradebook may know them by: a name, a login, an email address. */
  aliases: string[];
}

/** What one student handed in. */
export interface HandIn extends Identity {
  files: HandedFile[];
  notes: string[];
  /** Why a person should look at what was taken. */
  doubts?: string[];
  /** By the course system's own account. */
  late?: boolean;
  /** In ISO 8601. It has no zone if the download names none. */
  handedInAt?: string;
  /** One of the student's uploads to Canvas, which feedback must answer. */
  upload?: { id: number; name: string };
  /** Shared by those who handed in together. */
  team?: string;
  /** Where the files lie, if they lie on disk under their own names. */
  folder?: string;
  /** A deployed script, in place of files. */
  url?: string;
  /** What a person must do before this can be marked. */
  notMarked?: string;
}

/** A file or folder at the top of a download. */
export interface Item {
  name: string;
  /** For a file. */
  file?: HandedFile;
  /** For a folder: what it holds. */
  contents: HandedFile[];
  /** For a folder on disk: where it is. */
  folder?: string;
}

/** Why one student's files cannot be taken, and what a person must do. */
export class Refused extends Error {}

export function isFolder({ path }: HandedFile): boolean {
  return path === "" || path.endsWith("/");
}

/** A small file's text. One that is large or damaged gives none here, and is reported when it is unpacked. */
export async function peek(file: HandedFile): Promise<string> {
  return file.size > 1024 * 1024 ? "" : file.read().then(bytesAsText, () => "");
}

/** `parent` is the folder that the files lie in, if they lie on disk. */
export function itemsOf(files: readonly HandedFile[], parent?: string): Item[] {
  const items = new Map<string, Item>();
  for (const file of files) {
    if (file.path === "") continue;
    const slash = file.path.indexOf("/");
    // macOS stores é as two characters, which would not match a class list.
    const name = (slash < 0 ? file.path : file.path.slice(0, slash)).normalize();
    const key = slash < 0 ? file.path : file.path.slice(0, slash + 1);
    const folder = slash < 0 ? undefined : parent && join(parent, key.slice(0, -1));
    const item = items.get(key) ?? { name, contents: [], folder };
    items.set(key, item);
    if (slash < 0) item.file = file;
    else item.contents.push({ ...file, path: file.path.slice(slash + 1) });
  }
  return [...items.values()];
}

/** The files below a folder, whose path ends in `/`, as seen from there. */
export function filesBelow<File extends { path: string }>(folder: string, files: readonly File[]): File[] {
  return files
    .filter(({ path }) => path.startsWith(folder))
    .map((file) => ({ ...file, path: file.path.slice(folder.length) }));
}

/** A folder's contents, or else the one file, by the name that the student gave it. */
export function filesOf({ file, contents }: Item, path: string): HandedFile[] {
  return file ? [{ ...file, path }] : contents;
}
