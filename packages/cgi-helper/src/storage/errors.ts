import { basename, dirname } from "node:path";
import { ErrorStop } from "../values/error-stop.ts";
import { errorCode, whoRunsThis } from "./platform.ts";

/** Runs file operations, and turns what they may throw into an answer for the visitor. */
export function explainingErrors<Result>(path: string, operations: () => Result): Result {
  try {
    return operations();
  } catch (error) {
    throw storageError(error, path);
  }
}

/** The visitor learns the kind of problem; the log gets the path and the remedy. Other errors pass through. */
export function storageError(error: unknown, path: string): unknown {
  const code = errorCode(error);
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
  if (["EACCES", "EPERM", "EBUSY", "EROFS", "ENOTDIR", "EEXIST"].includes(code)) {
    return stop(
      500,
      "The data folder, or a file in it, is not writable for this program. Nothing was stored.",
      `Make ${folder} a folder in which ${whoRunsThis()} may read and write, or set CGI_DATA_DIR to one.`,
    );
  }
  return code === "EISDIR" ? damagedFile(path, "it is a folder") : error;
}

export function damagedFile(path: string, reason: string, forLog?: string): ErrorStop {
  return new ErrorStop(
    500,
    `The data file ${basename(path)} cannot be understood: ${reason}. It was left as it is.`,
    {
      title: "Cannot use the data",
      log: `${forLog ? `${forLog}. ` : ""}Mend ${path}, or move it away to start afresh.`,
    },
  );
}

export function leftBehind(old: string, path: string): ErrorStop {
  return new ErrorStop(
    500,
    `An old ${basename(old)} lies beside this program. To go on from it, move it into the data folder, ${basename(dirname(path))}. To start afresh, delete it.`,
    { title: "The data is in the wrong place", log: `Move ${old} to ${path}.` },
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
