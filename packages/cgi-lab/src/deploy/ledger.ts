import { createHash } from "node:crypto";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../files.ts";

/** Remembers what deploy has installed, which is how it tells its own files from the student's. */
export class Ledger {
  readonly #site: string;
  readonly #path: string;
  readonly #hashes: Map<string, string>;

  constructor(site: string) {
    this.#site = site;
    this.#path = join(site, ".cgi-lab-deployed");
    // The format of sha256sum. A line that cannot be read only makes its file count as the student's.
    const lines = existsSync(this.#path)
      ? readFileSync(this.#path, "utf8").matchAll(/([\da-f]{64}) {2}(.+)/g)
      : [];
    this.#hashes = new Map(Array.from(lines, ([, hash = "", file = ""]) => [file, hash]));
  }

  /** `own` is a file that the student made, or changed since it was installed. */
  compare(file: string, content: string | Buffer): "new" | "same" | "outdated" | "own" {
    if (!lstatSync(join(this.#site, file), { throwIfNoEntry: false })) return "new";
    const present = this.#presentHash(file);
    if (present === undefined) return "own";
    if (present === hashOf(content)) return "same";
    return present === this.#hashes.get(file) ? "outdated" : "own";
  }

  /** The files that were installed, and are still as they were then. */
  untouched(): string[] {
    return [...this.#hashes.keys()].filter(
      (file) => !file.split("/").includes("..") && this.#presentHash(file) === this.#hashes.get(file),
    );
  }

  record(file: string, content: string | Buffer): void {
    this.#hashes.set(file, hashOf(content));
    replaceFile(this.#path, Array.from(this.#hashes, ([name, hash]) => `${hash}  ${name}\n`).join(""), 0o600);
  }

  /** Undefined for anything but a plain file. */
  #presentHash(file: string): string | undefined {
    const path = join(this.#site, file);
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? hashOf(readFileSync(path)) : undefined;
  }
}

function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}
