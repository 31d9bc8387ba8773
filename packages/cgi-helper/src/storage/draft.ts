import { chmodSync, closeSync, fsyncSync, openSync, renameSync, writeFileSync } from "node:fs";
import { remove, statsOf } from "./files.ts";
import { errorCode, patiently } from "./platform.ts";

const PRIVATE = 0o600;

/** Thrown by a draft that a later holder of the lock has revoked. */
export class TurnLost extends Error {}

/**
 * A new file that replaces another in one step. While it exists, it is also its holder's right to write.
 * It is open only while it is written, since Windows puts off the removal of an open file.
 */
export class Draft {
  readonly path: string;
  #committed = false;

  constructor(path: string) {
    this.path = path;
    closeSync(openSync(path, "wx", PRIVATE));
  }

  get isRevoked(): boolean {
    return statsOf(this.path) === undefined;
  }

  write(content: string | Uint8Array): this {
    const descriptor = unlessRevoked(() => openSync(this.path, "r+"));
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    return this;
  }

  /** The rename checks the right to write and uses it in one system call, so no pause can fall between the two. */
  commit(target: string): void {
    const mode = (statsOf(target)?.mode ?? PRIVATE) & 0o7777;
    if (mode !== PRIVATE) unlessRevoked(() => chmodSync(this.path, mode));
    unlessRevoked(() => renameSync(this.path, target));
    this.#committed = true;
  }

  discard(): void {
    if (!this.#committed) remove(this.path);
  }
}

function unlessRevoked<Result>(operation: () => Result): Result {
  try {
    return patiently(operation);
  } catch (error) {
    throw errorCode(error) === "ENOENT" ? new TurnLost() : error;
  }
}
