import { mkdirSync, rmdirSync, statSync, utimesSync } from "node:fs";
import { lock } from "proper-lockfile";
import { errorCode, LockedOut } from "./errors.ts";

/** proper-lockfile's shortest. A short time is safe, because a holder that loses the lock cannot write. */
const STALE_MS = 2000;
/** How long to wait while the file does not change. A dead holder's lock is stale well before that. */
const STUCK_MS = 5000;
/** How long to wait in all, behind others who are getting their turns. */
const QUEUE_MS = 25_000;

type Release = () => Promise<void>;

/** Takes `path.lock`, and returns the function that releases it. */
export async function acquireLock(path: string): Promise<Release> {
  const start = Date.now();
  let lastChange = { time: start, mtime: 0 };
  for (;;) {
    const release = await tryLock(path);
    if (release) return release;
    const now = Date.now();
    const mtime = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (mtime !== lastChange.mtime) lastChange = { time: now, mtime };
    if (now - lastChange.time > STUCK_MS || now - start > QUEUE_MS) throw new LockedOut(path);
    const pause = Math.min(50, 4 + (now - start) / 2) * (0.5 + Math.random());
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

async function tryLock(path: string): Promise<Release | undefined> {
  // A look costs far less than a failed attempt, and waiters would take the processor from the holder.
  const held = statSync(`${path}.lock`, { throwIfNoEntry: false });
  if (held && Date.now() - held.mtimeMs < STALE_MS) return undefined;
  try {
    // A lost lock needs no handling here: the holder finds out when it tries to commit.
    const options = { stale: STALE_MS, realpath: false, fs: immediateFs, onCompromised: () => undefined };
    const release = await lock(path, options);
    return () => release().catch(() => undefined);
  } catch (error) {
    // Besides a held lock: one that a rival has just removed, or one that is no empty folder.
    if (["ELOCKED", "ENOENT", "ENOTEMPTY", "ENOTDIR"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

/** The calls that proper-lockfile makes, done at once: a trip to Node's threads takes longer than the call. */
const immediateFs = {
  mkdir: withCallback(mkdirSync),
  rmdir: withCallback(rmdirSync),
  stat: withCallback(statSync),
  utimes: withCallback(utimesSync),
  rmdirSync,
};

function withCallback(call: (...args: never[]) => unknown): (...args: unknown[]) => void {
  return (...args) => {
    const callback = args.pop() as (error: unknown, result?: unknown) => void;
    let result: unknown;
    try {
      result = call(...(args as never[]));
    } catch (error) {
      callback(error);
      return;
    }
    callback(null, result);
  };
}
