import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  renameSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { errorCode, unlessMissing } from "./errors.ts";

/** Thrown by a commit whose draft a later holder of the lock has revoked. */
export class TurnLost extends Error {}

/** A new file that replaces another in one step. While it exists, it is also its holder's right to write. */
export class Draft {
  readonly path: string;
  readonly #descriptor: number;
  #committed = false;

  constructor(path: string) {
    this.path = path;
    this.#descriptor = openSync(path, "wx", 0o600);
  }

  get isRevoked(): boolean {
    return statSync(this.path, { throwIfNoEntry: false }) === undefined;
  }

  write(content: string | Buffer): this {
    writeFileSync(this.#descriptor, content);
    fsyncSync(this.#descriptor);
    return this;
  }

  /** Checks the right to write and uses it in one system call, so no pause can fall between the two. */
  commit(target: string): void {
    const old = statSync(target, { throwIfNoEntry: false });
    if (old) fchmodSync(this.#descriptor, old.mode);
    try {
      renameSync(this.path, target);
    } catch (error) {
      throw errorCode(error) === "ENOENT" ? new TurnLost() : error;
    }
    this.#committed = true;
  }

  close(): void {
    closeSync(this.#descriptor);
    if (!this.#committed) remove(this.path);
  }
}

export function remove(path: string): void {
  unlessMissing(() => unlinkSync(path));
}

/** A rename is safe from a power cut only once its folder is synced. */
export function syncFolder(folder: string): void {
  const descriptor = openSync(folder, "r");
  try {
    fsyncSync(descriptor);
  } catch (error) {
    // Some network file systems cannot sync a folder, and need not.
    if (errorCode(error) !== "EINVAL") throw error;
  } finally {
    closeSync(descriptor);
  }
}
