import { closeSync, openSync, rmdirSync, unlinkSync, utimesSync, watch, type FSWatcher } from "node:fs";
import { LockedOut } from "./errors.ts";
import { quietly, statsOf, timeOf } from "./files.ts";
import { NextInLine } from "./next-in-line.ts";
import { canWatch, errorCode, patiently } from "./platform.ts";

/** A short time is safe, because a holder that loses the lock cannot write. */
const STALE_MS = 2000;
/** How long to wait while the file does not change. A dead holder's lock is stale well before that. */
const STUCK_MS = 5000;
/** How long to wait in all, behind others who are getting their turns. */
const QUEUE_MS = 25_000;
/** How often a waiter looks for itself. Nothing announces a holder's death, or a release on another machine. */
const LOOK_MS = 50;

/** Runs `work` while this process holds the empty file `path.lock`. */
export async function withLock<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  const lock = `${path}.lock`;
  await take(lock, path);
  // A holder that was paused must leave its successor's lock alone, and knows its own by the time on it.
  let ourTime = timeOf(lock);
  const ifStillOurs = (operation: () => unknown): unknown =>
    quietly(() => timeOf(lock) === ourTime && operation());
  const refresh = (): void => {
    utimesSync(lock, new Date(), new Date());
    ourTime = timeOf(lock);
  };
  const heartbeat = setInterval(ifStillOurs, STALE_MS / 2, refresh).unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    ifStillOurs(() => unlinkSync(lock));
  }
}

async function take(lock: string, path: string): Promise<void> {
  const start = Date.now();
  const [lockUnchangedFor, fileUnchangedFor] = [stopwatch(), stopwatch()];
  const line = new NextInLine(lock, start, STALE_MS);
  try {
    for (let round = 0; ; round++) {
      const time = timeOf(lock);
      // A lock from a clock that ran ahead has no age, so it is judged by how long we have seen it stand still.
      const isStale = time !== undefined && Math.max(Date.now() - time, lockUnchangedFor(time)) > STALE_MS;
      // Programs built with an older helper lock with a folder.
      if (isStale) quietly(() => (statsOf(lock)?.isDirectory() ? rmdirSync(lock) : unlinkSync(lock)));
      const mayGo = !line.mustGiveWay();
      if (mayGo && (time === undefined || isStale) && tryToTake(lock)) return;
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

function tryToTake(lock: string): boolean {
  try {
    closeSync(patiently(() => openSync(lock, "wx", 0o600)));
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}
