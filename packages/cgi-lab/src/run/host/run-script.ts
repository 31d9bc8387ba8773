import {
  spawn,
  type ChildProcess,
  type ChildProcessWithoutNullStreams,
  type StdioOptions,
} from "node:child_process";
import { once } from "node:events";
import { dirname } from "node:path";
import type { Readable } from "node:stream";
import { startingWords, withExactBytes } from "./launch.ts";
import { endProcessTree, OWN_PROCESS_TREE } from "../../base/platform.ts";
import { openStreams } from "./streams.ts";

export interface Run {
  /** A script with a `#!` line, or a binary. */
  path: string;
  args?: readonly string[];
  variables: Record<string, string>;
  input?: Buffer;
  seconds: number;
  maxBytes: number;
  /** The script's own folder by default. */
  folder?: string;
  /** Takes the output as it comes. The time limit then counts from the latest output. */
  onOutput?: (piece: Buffer) => void;
  signal?: AbortSignal;
}

export interface Outcome {
  stdout: Buffer;
  stderr: Buffer;
  exitCode: number | null;
  signal: string | null;
  milliseconds: number;
  /** Why we ended the script, or could not start it. */
  stopped?: "hang" | "flood" | "abandoned" | "no start";
}

const MAX_STDERR_BYTES = 65_536;
/** How long a script's children may keep its output open after it has gone. */
const GRACE_MS = 500;

const running = new Set<ChildProcess>();
process.on("exit", () => running.forEach(end));

/** Runs a script with exactly these variables, within limits, and ends it with its children afterwards. */
export async function runScript(run: Run): Promise<Outcome> {
  const started = performance.now();
  const [stdout, stderr] = [new Capture(run.maxBytes), new Capture(MAX_STDERR_BYTES)];
  let stopped: Outcome["stopped"];
  let ending: Pick<Outcome, "exitCode" | "signal"> = { exitCode: null, signal: null };
  try {
    const { child, output, errors } = await start(run);
    const stop = (reason: Outcome["stopped"]): void => {
      stopped ??= reason;
      end(child);
      output.destroy();
      errors.destroy();
    };
    const abandon = (): void => stop("abandoned");
    const timer = setTimeout(stop, run.seconds * 1000, "hang");
    let grace: NodeJS.Timeout | undefined;
    run.signal?.addEventListener("abort", abandon);
    if (run.signal?.aborted) abandon();

    output.on("data", (piece: Buffer) => {
      if (stdout.add(piece) > run.maxBytes) {
        stop("flood");
      } else if (run.onOutput) {
        timer.refresh();
        run.onOutput(piece);
      }
    });
    errors.on("data", (piece: Buffer) => stderr.add(piece) > run.maxBytes && stop("flood"));
    // On a busy machine, output may still be waiting to be read, so look once more before cutting it off.
    child.on("exit", () => (grace = setTimeout(() => setImmediate(stop, undefined), GRACE_MS)));

    await Promise.all([once(child, "exit"), once(output, "close"), once(errors, "close")]).finally(() => {
      clearTimeout(timer);
      clearTimeout(grace);
      run.signal?.removeEventListener("abort", abandon);
      end(child);
    });
    ending = { exitCode: child.exitCode, signal: child.signalCode };
  } catch (error) {
    stopped = "no start";
    stderr.add(Buffer.from((error as Error).message));
  }
  const milliseconds = performance.now() - started;
  return { stdout: stdout.bytes(), stderr: stderr.bytes(), ...ending, milliseconds, stopped };
}

async function start(run: Run): Promise<{ child: ChildProcess; output: Readable; errors: Readable }> {
  const launch = withExactBytes({ words: startingWords(run.path, run.args), variables: run.variables });
  const [program, ...args] = launch.words;
  const options = { cwd: run.folder ?? dirname(run.path), env: launch.variables, ...OWN_PROCESS_TREE };
  const streams = openStreams(run.input);
  try {
    const stdio: StdioOptions = streams?.stdio ?? [run.input?.length ? "pipe" : "ignore", "pipe", "pipe"];
    const child = spawn(program, args, { ...options, stdio });
    await once(child, "spawn");
    running.add(child);
    child.stdin?.on("error", () => undefined).end(run.input);
    const { stdout: output, stderr: errors } = streams ?? (child as ChildProcessWithoutNullStreams);
    return { child, output, errors };
  } finally {
    streams?.handOver();
  }
}

function end(child: ChildProcess): void {
  const isAlive = child.exitCode === null && child.signalCode === null;
  if (running.delete(child) && child.pid) endProcessTree(child.pid, isAlive);
}

/** Keeps the start of a stream. */
class Capture {
  readonly #limit: number;
  readonly #pieces: Buffer[] = [];
  #total = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Returns how many bytes have come in all. */
  add(piece: Buffer): number {
    if (this.#total < this.#limit) this.#pieces.push(piece);
    return (this.#total += piece.length);
  }

  bytes(): Buffer {
    return Buffer.concat(this.#pieces).subarray(0, this.#limit);
  }
}
