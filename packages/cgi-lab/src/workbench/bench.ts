import { COMMAND, hasChecks } from "../base/lab.ts";
import { loadAssignment, mark, type Assignment } from "../check/assignment.ts";
import type { CheckResult } from "../check/marking.ts";
import { newSeed } from "../check/seed.ts";
import type { BuildFault } from "../publish/serve/plug-in.ts";
import { noSandbox, type Sandbox } from "../run/sandbox.ts";
import { whereWorkLies } from "../run/work/app-work.ts";
import type { Served } from "./builder.ts";
import type { Made } from "./make.ts";
import { progressKeeper } from "./progress.ts";
import { typeErrorsIn } from "./type-errors.ts";

/** One assignment's checks as they stand. They run only while a page is watching. */
export class Bench {
  app: Served;
  /** In the assignment's order. Until a check has run again, it keeps its result from the save before. */
  results: CheckResult[] = [];
  /** The sentences of the checks that have run since the last save. */
  readonly checked = new Set<string>();
  isRunning = false;
  fault: BuildFault | undefined;
  notes: string[] = [];
  typeErrors: string[] = [];
  readonly #seconds: number;
  /** One for all runs, so that a failure keeps its numbers while the student works on it. */
  readonly #seed = newSeed();
  readonly #watchers = new Set<() => void>();
  #run: AbortController | undefined;

  constructor(app: Served, seconds: number) {
    this.app = app;
    this.#seconds = seconds;
  }

  /** Returns the function that ends the watch. */
  watch(onChange: () => void): () => void {
    this.#watchers.add(onChange);
    if (this.#run) onChange();
    else this.renew(this.app);
    return () => this.#watchers.delete(onChange);
  }

  /** Takes a new save, which ends the run before it. */
  renew(app: Served): void {
    this.app = app;
    this.#run?.abort();
    this.#run = undefined;
    this.checked.clear();
    this.isRunning = true;
    if (this.#watchers.size === 0) return;
    const { signal } = (this.#run = new AbortController());
    this.#tell();
    void this.#check(signal)
      .catch((error: unknown) => ({ title: "The checks cannot be run", problem: (error as Error).message }))
      .then((fault) => {
        if (signal.aborted) return;
        [this.fault, this.isRunning] = [fault, false];
        this.#tell();
      });
  }

  async #check(signal: AbortSignal): Promise<BuildFault | undefined> {
    const { app } = this;
    const keepProgress = progressKeeper(app);
    const [made, assignment] = await Promise.all([
      app.builds.get(app.name),
      hasChecks(app) ? loadAssignment(app, false, { afresh: true }) : { name: app.name, checks: [] },
    ]);
    signal.throwIfAborted();
    this.#list(assignment);
    if (made && "problem" in made) {
      this.typeErrors = [];
      return made;
    }
    this.fault = undefined;
    if (assignment.checks.length === 0) {
      await this.#checkTypes(signal);
      return undefined;
    }

    const failed = this.results.filter(({ failure }) => failure);
    const failedCore = failed.filter(({ tier }) => tier === "core");
    const marking = await mark(assignment, whereWorkLies(app), this.#seconds, {
      seed: this.#seed,
      signal,
      sandbox: reusing(app.main, made),
      checkCommand: `${COMMAND} check ${app.name}`,
      keepsExchanges: true,
      first: (failedCore.length > 0 ? failedCore : failed).map(({ sentence }) => sentence),
      onResult: (result) => {
        if (signal.aborted) return;
        if (this.checked.size === 0) void this.#checkTypes(signal);
        this.checked.add(result.sentence);
        this.results = this.results.map((each) => (each.sentence === result.sentence ? result : each));
        this.#tell();
      },
    });
    signal.throwIfAborted();
    keepProgress(marking);
    [this.results, this.notes] = [marking.results, [...(marking.doubts ?? []), ...marking.notes]];
    return marking.problem === undefined
      ? undefined
      : { title: "Nothing could be checked", problem: marking.problem };
  }

  #list({ checks }: Assignment): void {
    this.results = checks.map(({ sentence, tier, weight }) => ({
      status: "skipped",
      ...this.results.find((result) => result.sentence === sentence),
      sentence,
      tier,
      weight,
    }));
  }

  async #checkTypes(signal: AbortSignal): Promise<void> {
    const errors = await typeErrorsIn(this.app.main);
    if (signal.aborted) return;
    this.typeErrors = errors;
    this.#tell();
  }

  #tell(): void {
    for (const onChange of this.#watchers) onChange();
  }
}

/** Spares the checks a second build of what has just been built. */
function reusing(main: string, made: Made | undefined): Sandbox {
  return {
    roomFor(submission) {
      const room = noSandbox.roomFor(submission);
      const code = made && "code" in made ? made.code : undefined;
      return {
        ...room,
        bundle: (file, options) =>
          code && file === main && !options ? Promise.resolve(code) : room.bundle(file, options),
      };
    },
  };
}
