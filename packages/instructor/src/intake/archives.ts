import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { crc32, gunzip } from "node:zlib";
import { Parser, type ReadEntry } from "tar";
import yauzl from "yauzl";
import { isClutter } from "@cgi-lab/cli/internal/base/files.ts";
import { Refused, type HandedFile } from "./hand-in.ts";

export const MEBIBYTE = 1024 * 1024;

/** A student's archive as a whole, with the `node_modules` and `.git` that are never unpacked. */
export const MAX_ARCHIVE_BYTES = 256 * MEBIBYTE;
const MAX_ARCHIVE_ENTRIES = 100_000;

const ZIP_OPTIONS = { decodeStrings: false, autoClose: false };
const UTF8_FLAG = 0x800;
const [KIND_BITS, LINK_KIND] = [0o170000, 0o120000];

/** An archive's name without its extension; undefined for any other file. */
export function archiveStem(name: string): string | undefined {
  return /^(.+?)\.(zip|tgz|rar|7z|tar(\.(gz|bz2|xz|zst))?)$/i.exec(name)?.[1];
}

/** Whether a path of an archive would end up outside the folder that it is unpacked in. */
export function climbsOut(path: string): boolean {
  return /^(\/|[a-z]:\/)/i.test(path) || path.split("/").includes("..");
}

/** Lists a zip on disk, which stays open for its files to be read. */
export async function openZip(path: string): Promise<{ files: HandedFile[]; close: () => void }> {
  const zip = await yauzl.openPromise(path, ZIP_OPTIONS);
  return { files: await listZip(zip), close: () => zip.close() };
}

/** Lists a zip, tar or tar.gz, whichever its bytes say that it is. */
export async function listArchive(bytes: Buffer): Promise<HandedFile[]> {
  if (isGzip(bytes)) return listTar(await inflate(bytes));
  if (bytes.toString("latin1", 257, 262) === "ustar") return listTar(bytes);
  if (bytes.toString("latin1", 0, 2) !== "PK") throw new Error("it is no zip, tar or tar.gz");
  const zip = await yauzl.fromBufferPromise(bytes, ZIP_OPTIONS);
  refuseTooMany(zip.entryCount);
  return listZip(zip);
}

async function listZip(zip: yauzl.ZipFile): Promise<HandedFile[]> {
  const files: HandedFile[] = [];
  for await (const entry of zip.eachEntry()) {
    const { fileNameRaw, extraFields, externalFileAttributes } = entry;
    // macOS and Linux write UTF-8 without the flag for it, and Windows writes its DOS code page.
    const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : 0;
    const mode = externalFileAttributes >>> 16;
    files.push({
      path: yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false),
      // The library holds each file to the size that it declares.
      size: entry.uncompressedSize,
      executable: (mode & 0o100) !== 0,
      isLink: (mode & KIND_BITS) === LINK_KIND,
      read: async () => {
        if (entry.isEncrypted()) throw new Error("it has a password");
        const bytes = await buffer(await zip.openReadStreamPromise(entry));
        // The library leaves this to its caller.
        if (crc32(bytes) !== entry.crc32) throw new Error("it is damaged, for a checksum is wrong");
        return bytes;
      },
    });
  }
  return withoutClutter(files);
}

function listTar(bytes: Buffer): HandedFile[] {
  // The library would inflate it again, without our limit.
  if (bytes.toString("latin1", 257, 262) !== "ustar" || isGzip(bytes)) throw new Error("it holds no tar");
  const files: HandedFile[] = [];
  const parser = new Parser({ strict: true });
  parser.on("entry", (entry: ReadEntry) => {
    refuseTooMany(files.length);
    const { path, type, size, mode = 0, linkpath = "" } = entry;
    const isLink = type === "SymbolicLink" || type === "Link";
    // A hard link names its file from the top of the archive.
    const toTop = type === "Link" ? "../".repeat(tidied(path).split("/").length - 1) : "";
    const chunks: Buffer[] = isLink ? [Buffer.from(toTop + linkpath)] : [];
    entry.on("data", (chunk: Buffer) => chunks.push(chunk));
    files.push({
      path: type === "Directory" ? `${path}/` : path,
      size,
      executable: (mode & 0o100) !== 0,
      isLink,
      read: () => Promise.resolve(Buffer.concat(chunks)),
    });
  });
  parser.end(bytes);
  return withoutClutter(files);
}

function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

async function inflate(bytes: Buffer): Promise<Buffer> {
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: MAX_ARCHIVE_BYTES });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Refused(`it unpacks to more than ${MAX_ARCHIVE_BYTES / MEBIBYTE} MiB`);
  }
}

function refuseTooMany(entries: number): void {
  if (entries > MAX_ARCHIVE_ENTRIES) throw new Refused(`it has more than ${MAX_ARCHIVE_ENTRIES} entries`);
}

/** A path that climbs out stays in the list, to be refused. */
function withoutClutter(files: HandedFile[]): HandedFile[] {
  const tidy = files.map((file) => ({ ...file, path: tidied(file.path) }));
  const virtualenvs = new Set(
    tidy.filter(({ path }) => path.endsWith("/pyvenv.cfg")).map(({ path }) => path.replace(/\/[^/]*$/, "")),
  );
  return tidy.filter(({ path }) => {
    const names = path.split("/");
    const inVirtualenv =
      virtualenvs.size > 0 && names.some((_, n) => virtualenvs.has(names.slice(0, n).join("/")));
    return climbsOut(path) || !(names.some(isClutter) || inVirtualenv);
  });
}

function tidied(path: string): string {
  const tidy = path.replace(/(?<=^|\/)\.\//g, "").replace(/\/+/g, "/");
  // The entry for the archive's own folder.
  return tidy === "/" ? "" : tidy;
}
