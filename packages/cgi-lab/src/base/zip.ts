import { buffer } from "node:stream/consumers";
import { inflateRawSync } from "node:zlib";
import { ZipFile } from "yazl";

export interface ZippedFile {
  path: string;
  bytes: Buffer;
  mode: number;
}

const PLAIN_FILE = 0o100000;

export function zip(files: readonly ZippedFile[]): Promise<Buffer> {
  const archive = new ZipFile();
  for (const { path, bytes, mode } of files) archive.addBuffer(bytes, path, { mode: PLAIN_FILE | mode });
  archive.end();
  return buffer(archive.outputStream);
}

/** Reads back what `zip` wrote, by the zip's central directory. It is not for other people's archives. */
export function unzipOwn(archive: Buffer): ZippedFile[] {
  const short = (at: number): number => archive.readUInt16LE(at);
  const long = (at: number): number => archive.readUInt32LE(at);
  const end = archive.length - 22;
  const files: ZippedFile[] = [];
  for (let at = long(end + 16); at < end; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const header = long(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const stored = archive.subarray(start, start + long(at + 20));
    files.push({
      path: archive.toString("utf8", at + 46, at + 46 + short(at + 28)),
      bytes: short(at + 10) === 0 ? stored : inflateRawSync(stored),
      mode: short(at + 40) & 0o777,
    });
  }
  return files;
}
