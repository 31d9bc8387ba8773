import type { Draft } from "./draft.ts";
import { takeTurn, type NewDraft } from "./turn.ts";

/** So that a stream of requests that never lets up cannot keep the first one waiting. */
const MAX_GATHERED = 100;

/** Does all the jobs of one turn, and gives an outcome for each. Like any turn's work, it may be run again. */
type Work<Job, Outcome> = (jobs: Job[], draft: Draft, newDraft: NewDraft) => Outcome[] | Promise<Outcome[]>;

/** Jobs of one kind that wait for the same file share one lock and one sync, which is most of a write's cost. */
export class SharedTurns<Job, Outcome> {
  /** For each file, the turn that has not begun, and so can still be joined. */
  readonly #open = new Map<string, { jobs: Job[]; outcomes: Promise<Outcome[]> }>();

  /** Gives the job's outcome once the whole turn is on the disk. The first to join says what the work is. */
  async join(path: string, job: Job, work: Work<Job, Outcome>): Promise<Outcome> {
    let turn = this.#open.get(path);
    if (!turn) {
      const jobs: Job[] = [];
      turn = { jobs, outcomes: this.#run(path, jobs, work) };
      this.#open.set(path, turn);
    }
    const place = turn.jobs.push(job) - 1;
    return (await turn.outcomes)[place] as Outcome;
  }

  async #run(path: string, jobs: Job[], work: Work<Job, Outcome>): Promise<Outcome[]> {
    const close = (): unknown => this.#open.get(path)?.jobs === jobs && this.#open.delete(path);
    await gather(jobs);
    return takeTurn(path, (draft, newDraft) => {
      close();
      return work(jobs, draft, newDraft);
    }).finally(close);
  }
}

/**
 * Lets in the requests that arrived while the last turn kept the process busy. Node accepts one connection in a
 * round of its loop and reads it in the next, so three rounds without a new job mean that nobody is waiting.
 */
async function gather(jobs: readonly unknown[]): Promise<void> {
  for (let quietRounds = 0; quietRounds < 3 && jobs.length < MAX_GATHERED;) {
    const before = jobs.length;
    await new Promise((resolve) => setImmediate(resolve));
    quietRounds = jobs.length > before && before > 0 ? 0 : quietRounds + 1;
  }
}
