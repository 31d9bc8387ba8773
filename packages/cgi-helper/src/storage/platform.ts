// All that storage does differently from one operating system to another.
import { closeSync, fsyncSync, openSync } from "node:fs";

const isWindows = process.platform === "win32";

/** What Windows answers while another process has the file open, or is in the middle of removing it. */
const IN_USE = ["EPERM", "EACCES", "EBUSY"];
const PATIENCE_MS = 1500;

/** Only Linux is known to report at once, and cheaply, that a watched file has gone. */
export const canWatch = process.platform === "linux";

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}

/** Runs a file operation. Windows refuses to replace a file that a reader has open, so there it tries again. */
export function patiently<Result>(operation: () => Result): Result {
  const start = Date.now();
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (!isWindows || !IN_USE.includes(errorCode(error)) || Date.now() - start > PATIENCE_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * 10);
    }
  }
}

/** A rename is safe from a power cut only once its folder is synced. Windows has no way to ask for that. */
export function syncFolder(folder: string): void {
  if (isWindows) return;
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

/** Windows reads `a:b` as a hidden part of the file `a`. */
export function isStreamName(name: string): boolean {
  return isWindows && name.includes(":");
}

/** For a message about permissions. */
export function whoRunsThis(): string {
  return process.getuid ? `user ${process.getuid()}` : "the server's user";
}
