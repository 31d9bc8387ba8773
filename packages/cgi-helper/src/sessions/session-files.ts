import { readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { updateText } from "../storage/data-file.ts";
import { explainingErrors } from "../storage/errors.ts";
import { remove, statsOf, timeOf, unlessMissing } from "../storage/files.ts";
import { readJson, updateJson } from "../storage/json-file.ts";
import { pathFor } from "../storage/json-folder.ts";
import { decodeJson, encodeJson } from "../storage/json.ts";
import { makeSubfolder } from "../storage/subfolder.ts";

/** What the server keeps for one visitor. */
export interface Stored {
  data?: object;
  flash?: string;
  /** When its id was given out, in milliseconds since 1970. */
  started?: number;
}

const SWEEP_EVERY_MS = 3_600_000;

/**
 * One file for each session, named by the hash of its id, so that a look into the folder gives no cookie away.
 * A file's time is that of the session's last use. A missing or empty file is no session.
 */
export class SessionFiles {
  readonly #folder: string;
  readonly #idleMs: number;
  readonly #maxMs: number;

  constructor(folder: string, idleSeconds: number, maxSeconds: number) {
    this.#folder = folder;
    this.#idleMs = idleSeconds * 1000;
    this.#maxMs = maxSeconds * 1000;
  }

  /** Gives the id back only if we gave it out and its session is still going. That counts as a use. */
  resume(id: string | undefined): string | undefined {
    const path = pathFor(this.#folder, id ?? "");
    return explainingErrors(path, () => {
      this.#sweep();
      const stats = statsOf(path);
      if (!stats?.size || Date.now() - stats.mtimeMs > this.#idleMs) return undefined;
      if (Date.now() - this.#startOf(path) > this.#maxMs) return undefined;
      unlessMissing(() => utimesSync(path, new Date(), new Date()));
      return id;
    });
  }

  read(id: string): Stored {
    return readJson<Stored>(pathFor(this.#folder, id), {});
  }

  /** For an id that this request has just given out, and that may have no file yet. */
  async changeNew(id: string, change: (stored: Stored) => Stored | Promise<Stored>): Promise<void> {
    const path = pathFor(this.#folder, id);
    makeSubfolder(dirname(path));
    await updateJson<Stored>(path, {}, async (old) => ({ ...(await change(old)), started: Date.now() }));
  }

  /**
   * False if the session has ended meanwhile: a slow request must not bring it back after a logout.
   * A change that gives undefined ends the session.
   */
  async change(
    id: string,
    change: (stored: Stored) => Promise<Stored | undefined> | Stored | undefined,
  ): Promise<boolean> {
    const path = pathFor(this.#folder, id);
    let wasGoing = false;
    const text = await updateText(path, async (old) => {
      wasGoing = old !== "";
      const stored = wasGoing ? await change(decodeJson<Stored>(old, {}, path)) : undefined;
      return stored ? encodeJson(stored, {}, path) : "";
    });
    // Emptying is what ends it, since only a commit shuts out a writer that was paused.
    if (text === "") remove(path);
    return wasGoing;
  }

  /** Files of an older helper hold no start. Those sessions count from when the first of them was met. */
  #startOf(path: string): number {
    const { started } = readJson<Stored>(path, {});
    if (started !== undefined) return started;
    const mark = join(this.#folder, "undated-since");
    if (!statsOf(mark)) writeFileSync(mark, "", { mode: 0o600 });
    return timeOf(mark) ?? Date.now();
  }

  /** Clears away the sessions that have expired, and what a crash left beside them. At most once an hour. */
  #sweep(): void {
    const mark = join(this.#folder, "last-sweep");
    const sinceLast = Math.abs(Date.now() - (timeOf(mark) ?? 0));
    if (sinceLast < Math.min(SWEEP_EVERY_MS, this.#idleMs) || !statsOf(this.#folder)) return;
    writeFileSync(mark, "", { mode: 0o600 });
    for (const subfolder of readdirSync(this.#folder).filter((name) => /^[\da-f]{2}$/.test(name))) {
      for (const name of readdirSync(join(this.#folder, subfolder))) {
        const path = join(this.#folder, subfolder, name);
        const idleFor = Date.now() - (timeOf(path) ?? Infinity);
        if (idleFor > this.#idleMs) rmSync(path, { recursive: true, force: true });
      }
    }
  }
}
