// These streams let a script open /dev/stdin, /dev/stdout and /dev/stderr, as it can under mod_cgi.
import { spawnSync } from "node:child_process";
import { closeSync, constants, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { needsRealPipes, SERVER_PATH } from "../../base/platform.ts";

/** Only a program can make a named pipe, so each start of it makes many. None is used twice. */
const PIPES_AT_ONCE = 32;

interface Pipe {
  read: number;
  write: number;
}

const unused: Pipe[] = [];

export interface Streams {
  /** For `spawn`. */
  stdio: [number | "ignore", number, number];
  stdout: Socket;
  stderr: Socket;
  /** Closes our copies of what the script has been given. */
  handOver(): void;
}

/** Undefined where Node's own pipes will do, or must. */
export function openStreams(input: Buffer | undefined): Streams | undefined {
  if (!needsRealPipes) return undefined;
  if (unused.length === 0) unused.push(...makePipes());
  const [out, error] = unused.splice(0, 2);
  if (!out || !error) return undefined;
  const stdio: Streams["stdio"] = [input?.length ? fileWith(input) : "ignore", out.write, error.write];
  return {
    stdio,
    stdout: new Socket({ fd: out.read, writable: false }),
    stderr: new Socket({ fd: error.read, writable: false }),
    handOver: () => stdio.forEach((each) => each !== "ignore" && closeSync(each)),
  };
}

function makePipes(): Pipe[] {
  return inPassingFolder((folder) => {
    const paths = Array.from({ length: PIPES_AT_ONCE }, (_, index) => join(folder, String(index)));
    if (spawnSync("mkfifo", paths, { env: { PATH: SERVER_PATH } }).status !== 0) return [];
    return paths.map((path) => ({
      read: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
      write: openSync(path, constants.O_WRONLY),
    }));
  });
}

/** A file, because opening a named pipe again would wait for a writer that has long finished. */
function fileWith(input: Buffer): number {
  return inPassingFolder((folder) => {
    writeFileSync(join(folder, "input"), input);
    return openSync(join(folder, "input"), "r");
  });
}

/** What is open outlives its name, so nothing is left behind, however the command ends. */
function inPassingFolder<Opened>(open: (folder: string) => Opened): Opened {
  const folder = mkdtempSync(join(tmpdir(), "cgi-lab-"));
  try {
    return open(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
