import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Draft, TurnLost } from "./draft.ts";
import { LockedOut, storageError } from "./errors.ts";
import { remove } from "./files.ts";
import { withLock } from "./lock.ts";
import { syncFolder } from "./platform.ts";

const MAX_ATTEMPTS = 20;

/** Makes a further draft in the same turn. Call it before the first is committed. */
export type NewDraft = () => Draft;

type Work<Result> = (draft: Draft, newDraft: NewDraft) => Result | Promise<Result>;

/** The last turn that this process has queued for each file. */
const queues = new Map<string, Promise<unknown>>();

/**
 * Runs `work` as the only writer of a file, and syncs the result.
 *
 * The lock alone cannot promise that: two waiters can both take over a stale lock, and a paused holder does not
 * know that it has lost its own. So a holder first makes its draft, then deletes everyone else's, and only then
 * reads. A rival has either committed before that read, or finds its draft gone and starts again.
 */
export function takeTurn<Result>(path: string, work: Work<Result>): Promise<Result> {
  // Requests in one FastCGI process queue here, rather than all waiting for the lock.
  const previous = queues.get(path) ?? Promise.resolve();
  const turn = previous.then(
    () => untilCommitted(path, work),
    // Those who queued behind a lock that never frees need not each wait for it in turn.
    (error: unknown) => (error instanceof LockedOut ? Promise.reject(error) : untilCommitted(path, work)),
  );
  queues.set(path, turn);
  return turn.finally(() => queues.get(path) === turn && queues.delete(path));
}

async function untilCommitted<Result>(path: string, work: Work<Result>): Promise<Result> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    try {
      const result = await withLock(path, () => attemptOnce(path, work));
      syncFolder(dirname(path));
      return result;
    } catch (error) {
      if (!(error instanceof TurnLost)) throw storageError(error, path);
    }
  }
  throw new LockedOut(path);
}

async function attemptOnce<Result>(path: string, work: Work<Result>): Promise<Result> {
  const drafts: Draft[] = [];
  const makeDraft = (): Draft => {
    const draft = new Draft(uniqueCompanion(path, "draft"));
    drafts.push(draft);
    return draft;
  };
  try {
    const first = makeDraft();
    revokeOtherDrafts(path, first);
    return await work(first, () => {
      const draft = makeDraft();
      if (first.isRevoked) throw new TurnLost();
      return draft;
    });
  } finally {
    for (const draft of drafts) draft.discard();
  }
}

/** Looks again after deleting, because a rival may have made a further draft while its first still stood. */
function revokeOtherDrafts(path: string, ours: Draft): void {
  for (;;) {
    const others = companions(path, "draft").filter((other) => other !== ours.path);
    if (others.length === 0) return;
    if (ours.isRevoked) throw new TurnLost();
    others.forEach(remove);
  }
}

/** A name beside a data file that nobody else will use, such as `chatfile.k3x9q1z7ab.draft`. */
export function uniqueCompanion(path: string, kind: string): string {
  return `${path}.${Math.random().toString(36).slice(2, 12).padEnd(10, "0")}.${kind}`;
}

export function companions(path: string, kind: string): string[] {
  const name = basename(path);
  const length = basename(uniqueCompanion(path, kind)).length;
  return readdirSync(dirname(path))
    .filter((entry) => entry.length === length && entry.startsWith(`${name}.`) && entry.endsWith(`.${kind}`))
    .map((entry) => join(dirname(path), entry));
}
