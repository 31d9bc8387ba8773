import { closeSync, mkdtempSync, openSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { replaceFile, unlessRefused } from "@cgi-lab/cli/internal/base/files.ts";
import type { Outcome, Run } from "@cgi-lab/cli/internal/run/host/run-script.ts";
import { removeTemporaryFolder, temporaryFolder } from "@cgi-lab/cli/internal/base/temporary-folder.ts";
import { Cell, CellEnded, isRoot, memoryFolder, type Kit } from "./cell.ts";
import { sweep } from "./sweep.ts";
import { openWayTo, show } from "./view.ts";

/** What starts the scripts, and leaves none of them running when it answers. */
type Runner = Pick<Cell, "ask" | "end" | "isAsNew">;

interface Waiting {
  run: Run;
  resolve: (outcome: Outcome) => void;
}

/** How much longer than a script's own time limit the runner gets, on a busy machine. */
const RUNNER_SECONDS = 20;

/** Root's sandboxes take turns at user ids that neither Debian nor systemd gives out, since limits count by user. */
const SPARE_IDS = { first: 60_600, count: 500 };
let turn = process.pid;

/**
 * A sandbox that runs scripts. Its work folder is in memory, and a link gives it the same path outside.
 * Runs that are asked for together start together, and are answered when nothing runs any more.
 */
export class ScriptCell {
  readonly #cell: Runner;
  readonly #work: string;
  readonly #descriptor: number | undefined;
  readonly #owner: number | undefined;
  readonly #waiting: Waiting[] = [];
  #queue = Promise.resolve();
  #hasLeftovers = false;

  static async start(kit: Kit, program: string): Promise<ScriptCell> {
    const outside = temporaryFolder();
    const work = join(outside, "work");
    const owner = isRoot ? SPARE_IDS.first + (turn++ % SPARE_IDS.count) : undefined;
    const [uid, gid] = [owner ?? process.getuid?.(), owner ?? process.getgid?.()];
    const settings = {
      passwd: `student:x:${uid}:${gid}::/tmp:/bin/sh\n`,
      group: `student:x:${gid}:\n`,
      hosts: "127.0.0.1 localhost\n",
    };
    const more = [...openWayTo(work), ...memoryFolder(work, kit, "0755")];
    if (owner) more.push("--setenv", "RUN_AS", String(owner));
    for (const [name, content] of Object.entries(settings)) {
      replaceFile(join(outside, name), content);
      more.push(...show(join(outside, name), `/etc/${name}`));
    }
    const cell = await Cell.start(kit, { program, more, capabilities: ["CAP_SETUID", "CAP_SETGID"] });
    // A descriptor stays with the folder, whatever a script renames.
    const descriptor = openSync(cell.reach(work), "r");
    symlinkSync(`/proc/${process.pid}/fd/${descriptor}`, work);
    cell.watch(work);
    return new ScriptCell(cell, work, owner, descriptor);
  }

  /** `work` lies in a temporary folder, which is removed on closing. */
  constructor(cell: Runner, work: string, owner: number | undefined, descriptor?: number) {
    this.#cell = cell;
    this.#work = work;
    this.#owner = owner;
    this.#descriptor = descriptor;
  }

  async isAsNew(): Promise<boolean> {
    await this.#queue;
    return !this.#hasLeftovers && this.#cell.isAsNew;
  }

  newFolder(): string {
    return mkdtempSync(join(this.#work, "home-"));
  }

  /** In its turn, since a script that still ran could swap a folder for a link under our hands. */
  removeFolder(path: string): void {
    this.#queue = this.#queue
      .then(() => rmSync(path, { recursive: true, force: true }))
      .catch(() => void (this.#hasLeftovers = true));
  }

  run(run: Run): Promise<Outcome> {
    return new Promise((resolve) => {
      if (this.#waiting.push({ run, resolve }) > 1) return;
      this.#queue = this.#queue
        .then(() => new Promise(setImmediate))
        .then(() => this.#runBatch(this.#waiting.splice(0)));
    });
  }

  async close(): Promise<void> {
    await this.#cell.end();
    await this.#queue;
    removeTemporaryFolder(join(this.#work, ".."));
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  async #runBatch(batch: Waiting[]): Promise<void> {
    const runs = batch.map(({ run }) => run);
    const seconds = Math.max(...runs.map((run) => run.seconds)) + RUNNER_SECONDS;
    const started = performance.now();
    let outcomes: Outcome[] = [];
    let problem = "";
    try {
      if (this.#owner) this.#sweep();
      outcomes = await this.#cell.ask<Outcome[]>(runs, seconds).finally(() => this.#sweep());
    } catch (error) {
      problem = (error as Error).message;
      await this.#cell.end(problem);
    }
    const killed = {
      stdout: Buffer.alloc(0),
      stderr: Buffer.from(problem),
      exitCode: null,
      signal: "SIGKILL",
    };
    batch.forEach(({ resolve }, index) =>
      resolve(outcomes[index] ?? { ...killed, milliseconds: performance.now() - started }),
    );
  }

  #sweep(): void {
    try {
      sweep(this.#work, this.#owner);
    } catch {
      unlessRefused(() => renameSync(this.#work, `${this.#work}-unsafe`));
      throw new CellEnded("It left files that cannot be read safely.");
    }
  }
}
