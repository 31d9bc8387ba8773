import { mkdirSync, rmdirSync, statSync, unlinkSync, utimesSync, watch, type FSWatcher } from "node:fs";
import { LockedOut } from "./errors.ts";
import { quietly, statsOf, timeOf } from "./files.ts";
import { NextInLine } from "./next-in-line.ts";
import { canWatch, errorCode, patiently } from "./platform.ts";

/** proper-lockfile's shortest. A short time is safe, because a holder that loses the lock cannot write. */
const STALE_MS = 2000;
/** How long to wait while the file does not change. A dead holder's lock is stale well before that. */
const STUCK_MS = 5000;
/** How long to wait in all, behind others who are getting their turns. */
const QUEUE_MS = 25_000;
/** How often a waiter looks for itself. Nothing announces a holder's death, or a release on another machine. */
const LOOK_MS = 50;

type Release = () => void;

/** Runs `work` under the lock `path.lock`, a folder that proper-lockfile makes, keeps fresh and removes. */
export async function withLock<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  const release = await waitForLock(path);
  try {
    return await work();
  } finally {
    quietly(release);
  }
}

/**
 * The file operations for proper-lockfile, which would remove a lock without looking whose it is. A holder that was
 * paused must leave its successor's alone, and knows its own by the time on it.
 */
function carefulFiles(lock: string): object {
  let ourTime: number | undefined;
  const dating = (operation: () => void): void => {
    patiently(operation);
    ourTime = timeOf(lock);
  };
  return {
    mkdirSync: () => dating(() => mkdirSync(lock, 0o700)),
    utimesSync: (_: string, time: Date) => dating(() => utimesSync(lock, time, time)),
    statSync: () => patiently(() => statSync(lock)),
    rmdirSync: () => quietly(() => timeOf(lock) === ourTime && rmdirSync(lock)),
  };
}

/** proper-lockfile's own retries only sleep. These wake when the lock goes, and let nobody lose every time. */
async function waitForLock(path: string): Promise<Release> {
  const [lock, start] = [`${path}.lock`, Date.now()];
  // Loaded here, so that a request that only reads does not pay for it.
  const { lockSync } = await import("proper-lockfile");
  // A lost lock needs no handling: its holder finds out when it tries to commit.
  const options = { stale: STALE_MS, realpath: false, onCompromised: () => undefined };
  const take = (): Release => lockSync(path, { ...options, fs: carefulFiles(lock) });
  const [lockUnchangedFor, fileUnchangedFor] = [stopwatch(), stopwatch()];
  const line = new NextInLine(lock, start, STALE_MS);
  try {
    for (let round = 0; ; round++) {
      const time = timeOf(lock);
      // A lock from a clock that ran ahead has no age, so it is judged by how long we have seen it stand still.
      const isStale = time !== undefined && Math.max(Date.now() - time, lockUnchangedFor(time)) > STALE_MS;
      // Some programs built with an older helper lock with a file, which proper-lockfile cannot remove.
      if (isStale) quietly(() => (statsOf(lock)?.isDirectory() ? rmdirSync(lock) : unlinkSync(lock)));
      const mayGo = !line.mustGiveWay();
      const release = mayGo && (time === undefined || isStale) && unlessBeaten(take);
      if (release) return release;
      if (fileUnchangedFor(timeOf(path)) > STUCK_MS || Date.now() - start > QUEUE_MS)
        throw new LockedOut(path);

      // Who was woken and lost steps back for a moment. Else each release would wake the whole crowd, for one to win.
      const isEager = mayGo && (line.claim() || round % 2 === 0);
      const backOff = Math.min(LOOK_MS, 4 + (Date.now() - start) / 2) * (0.5 + Math.random());
      await (isEager && canWatch ? pause(LOOK_MS, lock) : pause(backOff));
    }
  } finally {
    line.leave();
  }
}

/** Gives a function that tells for how many milliseconds it has been given the same value. */
function stopwatch(): (value: unknown) => number {
  let last: { value: unknown; since: number } | undefined;
  return (value) => {
    if (!last || last.value !== value) last = { value, since: Date.now() };
    return Date.now() - last.since;
  };
}

/** Ends early when the watched lock is removed. */
function pause(milliseconds: number, watched?: string): Promise<void> {
  return new Promise((resolve) => {
    let watcher: FSWatcher | undefined;
    const wake = (): void => {
      clearTimeout(timer);
      watcher?.close();
      resolve();
    };
    const timer = setTimeout(wake, milliseconds);
    try {
      if (watched) watcher = watch(watched, wake).on("error", wake);
    } catch (error) {
      // Any other error means that the system has no watch to spare, and the timer will do.
      if (errorCode(error) === "ENOENT") wake();
    }
  });
}

function unlessBeaten(take: () => Release): Release | undefined {
  try {
    return take();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    // A rival was quicker, or took our new lock for the stale one and removed it.
    if (code === "ELOCKED" || (code === "ENOENT" && syscall !== "mkdir")) return undefined;
    throw error;
  }
}
