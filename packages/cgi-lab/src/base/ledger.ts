import { createHash } from "node:crypto";
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { replaceFile } from "./files.ts";

/** `own` is a file that the user made, or changed since it was installed. */
export type FileState = "new" | "same" | "outdated" | "own";

/** Remembers what a command has installed in a folder, which is how it tells its files from the user's. */
export class Ledger {
  readonly #folder: string;
  readonly #path: string;
  readonly #hashes: Map<string, string>;

  constructor(folder: string, name: string) {
    this.#folder = folder;
    this.#path = join(folder, name);
    // The format of sha256sum. A line that cannot be read only makes its file count as the user's.
    const lines = existsSync(this.#path)
      ? readFileSync(this.#path, "utf8").matchAll(/([\da-f]{64}) {2}(.+)/g)
      : [];
    this.#hashes = new Map(Array.from(lines, ([, hash = "", file = ""]) => [file, hash]));
  }

  compare(file: string, content: string | Buffer): FileState {
    if (!lstatSync(join(this.#folder, file), { throwIfNoEntry: false })) return "new";
    const present = this.#presentHash(file);
    if (present === undefined) return "own";
    if (present === hashOf(content)) return "same";
    return present === this.#hashes.get(file) ? "outdated" : "own";
  }

  /** The files that were installed, whatever has become of them. */
  recorded(): string[] {
    return [...this.#hashes.keys()].filter((file) => !file.split(/[/\\]/).includes(".."));
  }

  /** The files that were installed, and are still as they were then. */
  untouched(): string[] {
    return this.recorded().filter((file) => this.#presentHash(file) === this.#hashes.get(file));
  }

  /** Overwrites whatever is there: `compare` first. */
  install(file: string, content: string | Buffer, mode = 0o644): void {
    const [path, hash] = [join(this.#folder, file), hashOf(content)];
    if (this.#presentHash(file) === hash) chmodSync(path, mode);
    else replaceFile(path, content, mode);
    if (this.#hashes.get(file) === hash) return;
    this.#hashes.set(file, hash);
    this.#save();
  }

  remove(file: string): void {
    rmSync(join(this.#folder, file), { force: true });
    this.#hashes.delete(file);
    this.#save();
  }

  /** Also removes the folders that this leaves empty. */
  removeWithFolders(file: string): void {
    this.remove(file);
    for (let folder = dirname(file); folder !== "."; folder = dirname(folder)) {
      const path = join(this.#folder, folder);
      if (!lstatSync(path).isDirectory() || readdirSync(path).length > 0) return;
      rmdirSync(path);
    }
  }

  #save(): void {
    replaceFile(this.#path, Array.from(this.#hashes, ([name, hash]) => `${hash}  ${name}\n`).join(""), 0o600);
  }

  /** Undefined for anything but a plain file. */
  #presentHash(file: string): string | undefined {
    const path = join(this.#folder, file);
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? hashOf(readFileSync(path)) : undefined;
  }
}

function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}
