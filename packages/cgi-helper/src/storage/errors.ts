import { basename, dirname } from "node:path";
import { ErrorStop } from "../values/error-stop.ts";

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs a file operation, and gives undefined where the file does not exist. */
export function unlessMissing<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** The visitor learns the kind of problem; the log gets the path and the remedy. Other errors pass through. */
export function storageError(error: unknown, path: string): unknown {
  const code = errorCode(error) ?? "";
  const folder = dirname(path);
  const stop = (status: number, explanation: string, remedy: string): ErrorStop =>
    new ErrorStop(status, explanation, {
      title: "Cannot use the data",
      log: `${code} on ${path}. ${remedy}`,
    });

  if (["ENOSPC", "EDQUOT", "EFBIG"].includes(code)) {
    return stop(
      507,
      "The server's disk is full, so nothing was stored.",
      `Free space or raise the quota for ${folder}.`,
    );
  }
  if (["EACCES", "EPERM", "EROFS", "ENOTDIR", "EEXIST"].includes(code)) {
    return stop(
      500,
      "The data folder, or a file in it, is not writable for this program. Nothing was stored.",
      `Make ${folder} a folder in which user ${process.getuid?.() ?? "?"} may read and write, or set CGI_DATA_DIR to one.`,
    );
  }
  return code === "EISDIR" ? damagedFile(path, "it is a folder") : error;
}

export function damagedFile(path: string, reason: string): ErrorStop {
  return new ErrorStop(
    500,
    `The data file ${basename(path)} cannot be understood: ${reason}. It was left as it is.`,
    {
      title: "Cannot use the data",
      log: `Mend ${path}, or move it away to start afresh.`,
    },
  );
}

export class LockedOut extends ErrorStop {
  constructor(path: string) {
    super(503, `The data file ${basename(path)} is locked by another program. Please try again shortly.`, {
      headers: { "Retry-After": 5 },
      log: `Stop the process that holds ${path}.lock; if there is none, remove that lock.`,
    });
  }
}
