import { posix } from "node:path";
import { archiveStem, climbsOut, listArchive, MAX_ARCHIVE_BYTES, MEBIBYTE } from "./archives.ts";
import { isFolder, itemsOf, Refused, type HandedFile } from "./hand-in.ts";

/** For one student, with all archives together. */
const MAX_BYTES = 64 * MEBIBYTE;
const MAX_FILES = 10_000;
const MAX_ARCHIVES = 50;
const MAX_DEPTH = 4;

export interface WorkFile {
  path: string;
  bytes: Buffer;
  executable: boolean;
}

export interface Unpacked {
  files: WorkFile[];
  /** Where two files had one name. */
  doubts: string[];
  /** A sentence for each archive that could not be opened. */
  unopened: string[];
}

/** Reads one student's files into memory, with every archive's files in its place. Throws `Refused`. */
export async function unpack(files: readonly HandedFile[]): Promise<Unpacked> {
  const unpacker = new Unpacker();
  const read = await unpacker.read(files, 0);
  const spelled = read.map((file) => ({
    ...file,
    path: file.path.replace(/[^/]+/g, (name) => spellingOf(name, read)),
  }));
  return { files: spelled, doubts: unpacker.doubts, unopened: unpacker.unopened };
}

/** To a Mac, é as one character and as two are the same name. Here it must be the one that the program uses. */
function spellingOf(name: string, files: readonly WorkFile[]): string {
  if (!hasTwoSpellings(name)) return name;
  const stem = posix.parse(name).name.normalize("NFD");
  const isUsedApart =
    hasTwoSpellings(stem) && files.some(({ bytes }) => !bytes.includes(0) && bytes.includes(stem));
  return name.normalize(isUsedApart ? "NFD" : "NFC");
}

export function hasTwoSpellings(name: string): boolean {
  return name.normalize("NFC") !== name.normalize("NFD");
}

export function isArchive({ path }: HandedFile): boolean {
  return archiveStem(path) !== undefined;
}

class Unpacker {
  readonly doubts: string[] = [];
  readonly unopened: string[] = [];
  readonly #taken = { bytes: 0, files: 0, archiveBytes: 0, archives: 0 };

  async read(listed: readonly HandedFile[], depth: number): Promise<WorkFile[]> {
    const climber = listed.find(({ path }) => climbsOut(path));
    if (climber) throw new Refused(`the path ${climber.path} leads out of its folder`);
    const all = listed.filter((file) => !isFolder(file));
    const archives = all.filter((file) => isArchive(file) && !file.isLink);
    const plain = all.filter((file) => !isArchive(file) || file.isLink);
    this.#count(plain, archives);

    const files = await readFiles(plain);
    for (const archive of archives) {
      // Side by side, two archives could hold two versions of one file.
      const folder = archives.length > 1 ? (archiveStem(archive.path) ?? "") : posix.dirname(archive.path);
      for (const file of await this.#open(archive, depth)) {
        const path = posix.join(folder, file.path);
        const loose = files.get(path);
        if (!loose) files.set(path, { ...file, path });
        else if (!loose.bytes.equals(file.bytes))
          this.doubts.push(`Took the ${path} beside ${archive.path}, not the one in it.`);
      }
    }
    return [...files.values()];
  }

  async #open(archive: HandedFile, depth: number): Promise<WorkFile[]> {
    try {
      if (depth >= MAX_DEPTH) throw new Refused(`archives lie more than ${MAX_DEPTH} deep`);
      const listed = await listArchive(await archive.read());
      return await this.read(unwrapped(listed), depth + 1);
    } catch (error) {
      const { message } = error as Error;
      if (error instanceof Refused) throw new Refused(`in ${archive.path}, ${message}`);
      this.unopened.push(`${archive.path} could not be unpacked: ${message.replace(/\.$/, "")}.`);
      return [];
    }
  }

  /** By the sizes that are declared, so that nothing is inflated only to be refused. */
  #count(plain: readonly HandedFile[], archives: readonly HandedFile[]): void {
    const sizeOf = (files: readonly HandedFile[]): number => files.reduce((sum, { size }) => sum + size, 0);
    const taken = this.#taken;
    if ((taken.bytes += sizeOf(plain)) > MAX_BYTES)
      throw new Refused(`the files are larger than ${MAX_BYTES / MEBIBYTE} MiB`);
    if ((taken.files += plain.length) > MAX_FILES)
      throw new Refused(`there are more than ${MAX_FILES} files`);
    if ((taken.archiveBytes += sizeOf(archives)) > MAX_ARCHIVE_BYTES)
      throw new Refused(`the archives are larger than ${MAX_ARCHIVE_BYTES / MEBIBYTE} MiB`);
    if ((taken.archives += archives.length) > MAX_ARCHIVES)
      throw new Refused(`there are more than ${MAX_ARCHIVES} archives`);
  }
}

/** No link is ever made: one that leads to another of the files becomes a copy of that. */
async function readFiles(listed: readonly HandedFile[]): Promise<Map<string, WorkFile>> {
  const files = new Map<string, WorkFile>();
  for (const file of listed.filter(({ isLink }) => !isLink))
    files.set(file.path, { path: file.path, bytes: await file.read(), executable: file.executable });

  let room = MAX_BYTES;
  for (const link of listed.filter(({ isLink }) => isLink)) {
    const written = (await link.read()).toString();
    const target = posix.join(posix.dirname(link.path), written);
    if (written.startsWith("/") || climbsOut(target))
      throw new Refused(`the link ${link.path} leads out of its folder`);
    const file = files.get(target);
    if (file && (room -= file.bytes.length) >= 0) files.set(link.path, { ...file, path: link.path });
  }
  return files;
}

/** Without the one folder that an archive is often made of. */
function unwrapped(files: HandedFile[]): HandedFile[] {
  const [only, ...others] = itemsOf(files);
  const isWrapped = only && !only.file && others.length === 0 && !files.some(({ path }) => climbsOut(path));
  return isWrapped ? only.contents : files;
}
