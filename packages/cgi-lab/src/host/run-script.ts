import { spawn } from "node:child_process";
import { dirname } from "node:path";

export interface Run {
  path: string;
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

const running = new Set<number>();
process.on("exit", () => running.forEach(endGroup));

/** Runs a script with exactly these variables, within limits, and ends its whole process group afterwards. */
export function runScript(run: Run): Promise<Outcome> {
  const started = performance.now();
  const options = { cwd: run.folder ?? dirname(run.path), env: run.variables, detached: true };
  // Most requests have no body, and a class's grading makes thousands of them.
  const child = run.input?.length
    ? spawn(run.path, options)
    : spawn(run.path, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const stdout = new Capture(run.maxBytes);
  const stderr = new Capture(MAX_STDERR_BYTES);
  const { pid } = child;
  let stopped: Outcome["stopped"];
  let grace: NodeJS.Timeout | undefined;
  if (pid) running.add(pid);

  const stop = (reason: Outcome["stopped"]): void => {
    stopped ??= reason;
    if (pid) endGroup(pid);
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const timer = setTimeout(stop, run.seconds * 1000, "hang");
  run.signal?.addEventListener("abort", () => running.has(pid ?? 0) && stop("abandoned"));

  child.stdin?.on("error", () => undefined).end(run.input);
  child.stdout.on("data", (piece: Buffer) => {
    if (stdout.add(piece) > run.maxBytes) {
      stop("flood");
    } else if (run.onOutput) {
      timer.refresh();
      run.onOutput(piece);
    }
  });
  child.stderr.on("data", (piece: Buffer) => stderr.add(piece) > run.maxBytes && stop("flood"));
  child.on("error", (error) => {
    stopped = "no start";
    stderr.add(Buffer.from(error.message));
  });
  // On a busy machine, output may still be waiting to be read, so look once more before cutting it off.
  child.on("exit", () => (grace = setTimeout(() => setImmediate(stop, undefined), GRACE_MS)));

  return new Promise((resolve) => {
    child.on("close", (exitCode, signal) => {
      clearTimeout(timer);
      clearTimeout(grace);
      if (pid) endGroup(pid);
      const milliseconds = performance.now() - started;
      resolve({ stdout: stdout.bytes(), stderr: stderr.bytes(), exitCode, signal, milliseconds, stopped });
    });
  });
}

function endGroup(pid: number): void {
  try {
    if (running.delete(pid)) process.kill(-pid, "SIGKILL");
  } catch {
    // Nothing of it was left.
  }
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
