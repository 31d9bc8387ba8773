import { spawn, type ChildProcess, type Serializable } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { breachOf, kernelLimits, MIB, type Limits } from "./limits.ts";
import { show, type View } from "./view.ts";

/** What all the sandboxes of one run have in common. */
export interface Kit {
  bwrap: string;
  /** Bubblewrap can limit a folder's size from version 0.7 on. */
  limitsSize: boolean;
  prlimit: string;
  systemCallFilter: Buffer;
  view: View;
  limits: Limits;
}

interface Plan {
  /** A file for node, which answers jobs. */
  program: string;
  /** More arguments for bubblewrap. */
  more: readonly string[];
  /** What the program keeps of root's powers, if the grader is root. */
  capabilities: readonly string[];
}

/** The sandbox is gone. The message says why. */
export class CellEnded extends Error {}

export const isRoot = process.getuid?.() === 0;

const TEMPORARY_FOLDERS = ["/tmp", "/dev/shm"];
const LOOK_EVERY_MS = 100;
const START_SECONDS = 60;
const [INFO_FD, FILTER_FD] = [4, 5];

export function memoryFolder(path: string, { limits, limitsSize }: Kit, mode = "1777"): string[] {
  return ["--perms", mode, ...(limitsSize ? ["--size", String(limits.diskMiB * MIB)] : []), "--tmpfs", path];
}

/** One running bubblewrap, with a program of ours inside it, held to the limits from outside. */
export class Cell {
  readonly #child: ChildProcess;
  readonly #limits: Limits;
  readonly #ended: Promise<string>;
  readonly #watched: string[] = [];
  /** The sandbox's process 1, by its number outside. All others end with it. */
  #init: number | undefined;
  #reason: string | undefined;
  #temporaryFilesAtStart = 0;

  static async start(kit: Kit, plan: Plan): Promise<Cell> {
    const cell = new Cell(kit, plan);
    const ready = cell.#nextMessage(START_SECONDS);
    const info = text(cell.#child.stdio[INFO_FD] as Readable);
    await ready;
    cell.#init = (JSON.parse(await info) as { "child-pid": number })["child-pid"];
    for (const folder of TEMPORARY_FOLDERS) cell.watch(cell.reach(folder));
    cell.#temporaryFilesAtStart = cell.#temporaryFiles();
    return cell;
  }

  private constructor(kit: Kit, { program, more, capabilities }: Plan) {
    const { bwrap, prlimit, systemCallFilter, view, limits } = kit;
    const args = [
      ...["net", "pid", "ipc", "uts", "cgroup-try"].map((kind) => `--unshare-${kind}`),
      ...["--die-with-parent", "--new-session", "--hostname", "localhost", "--cap-drop", "ALL"],
      // In a user namespace root would stay the owner of /dev/null, and free of the limit on processes.
      ...(isRoot ? capabilities.flatMap((name) => ["--cap-add", name]) : ["--unshare-user"]),
      ...["--info-fd", String(INFO_FD), "--seccomp", String(FILTER_FD), "--chdir", "/"],
      ...view.with([
        ...TEMPORARY_FOLDERS.flatMap((folder) => memoryFolder(folder, kit)),
        ...show(program, "/cgi-lab.cjs"),
        ...more,
      ]),
      ...[prlimit, ...kernelLimits(limits), process.execPath, "/cgi-lab.cjs"],
    ];
    const child = spawn(bwrap, args, {
      env: {},
      stdio: ["ignore", "ignore", "pipe", "ipc", "pipe", "pipe"],
      serialization: "advanced",
      // Ctrl-C is for the grader, whose end is the sandbox's too.
      detached: true,
    });
    (child.stdio.at(FILTER_FD) as Writable).on("error", () => undefined).end(systemCallFilter);
    let said = "";
    child.stderr?.on("data", (piece: Buffer) => (said = (said + piece.toString()).slice(0, 500)));
    child.on("error", (error) => (said ||= error.message));
    this.#child = child;
    this.#limits = limits;
    this.#ended = new Promise((resolve) => {
      child.on("close", () =>
        resolve((this.#reason ??= said.trim() || "It ended the process that started it.")),
      );
    });
  }

  /** A path inside, as the grader reaches it. No script must have had a chance to put a link on the way. */
  reach(path: string): string {
    return `/proc/${this.#init}/root${path}`;
  }

  /** Holds one more file system to the limit on files. */
  watch(folder: string): void {
    this.#watched.push(folder);
  }

  /** It still runs, and nothing was left in its temporary folders. */
  get isAsNew(): boolean {
    try {
      return this.#reason === undefined && this.#temporaryFiles() === this.#temporaryFilesAtStart;
    } catch {
      return false;
    }
  }

  /** One job at a time. After a CellEnded, nothing of the sandbox runs any more. */
  async ask<Result>(job: Serializable, seconds: number): Promise<Result> {
    const watchman = setInterval(() => this.#look(), LOOK_EVERY_MS);
    try {
      this.#child.send(job, () => undefined);
      const result = await this.#nextMessage(seconds);
      if (this.#reason !== undefined) throw new CellEnded(await this.#ended);
      return result as Result;
    } finally {
      clearInterval(watchman);
    }
  }

  async end(reason = "The sandbox was closed."): Promise<void> {
    if (this.#reason === undefined && this.#child.exitCode === null) {
      this.#reason = reason;
      try {
        if (this.#init === undefined) this.#child.kill("SIGKILL");
        else process.kill(this.#init, "SIGKILL");
      } catch {
        // It is ending by itself.
      }
    }
    await this.#ended;
  }

  #nextMessage(seconds: number): Promise<unknown> {
    const timer = setTimeout(() => void this.end(`It had not finished after ${seconds} s.`), seconds * 1000);
    const failure = this.#ended.then((reason) => Promise.reject(new CellEnded(reason)));
    const message = once(this.#child, "message").then(
      ([first]: unknown[]) => first,
      () => failure,
    );
    return Promise.race([message, failure]).finally(() => clearTimeout(timer));
  }

  #look(): void {
    try {
      const breach = breachOf(this.#limits, this.reach("/proc"), this.#watched);
      if (breach) void this.end(`${breach} It was stopped.`);
    } catch {
      // It is ending.
    }
  }

  #temporaryFiles(): number {
    return TEMPORARY_FOLDERS.reduce((sum, folder) => sum + readdirSync(this.reach(folder)).length, 0);
  }
}
