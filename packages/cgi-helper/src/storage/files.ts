import { statSync, unlinkSync, type Stats } from "node:fs";
import { errorCode, patiently } from "./platform.ts";

/** Runs a file operation, and gives undefined where the file does not exist. */
export function unlessMissing<Result>(operation: () => Result): Result | undefined {
  try {
    return patiently(operation);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

export function statsOf(path: string): Stats | undefined {
  return patiently(() => statSync(path, { throwIfNoEntry: false }));
}

export function remove(path: string): void {
  unlessMissing(() => unlinkSync(path));
}

export function timeOf(path: string): number | undefined {
  return statsOf(path)?.mtimeMs;
}

/** For a lock's files. One that is lost shows at the commit, and one that will not go ends in a 503. */
export function quietly<Result>(operation: () => Result): Result | undefined {
  try {
    return patiently(operation);
  } catch {
    return undefined;
  }
}
