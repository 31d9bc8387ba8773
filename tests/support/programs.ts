import { spawn, type ChildProcessWithoutNullStreams, type SpawnOptions } from "node:child_process";
import { chmodSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { bundle, type BundleOptions } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { replaceFile } from "../../packages/cgi-lab/src/base/files.ts";
import { findApp } from "../../packages/cgi-lab/src/base/lab.ts";

export const APPS = [
  "addup",
  "visitors-book",
  "counter",
  "environ",
  "dice",
  "stats",
  "guestbook",
  "response-form",
  "todo",
];
export const NODE_PATH = `${dirname(process.execPath)}:/usr/bin:/bin`;
export const isRoot = process.getuid?.() === 0;

const folders: string[] = [];

/** A new folder that a server's user can enter, by its real path: on macOS the temporary folder is behind a link. */
export function scratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "cgi-test-")));
  chmodSync(folder, 0o755);
  folders.push(folder);
  return folder;
}

export function removeScratch(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

export function writeScript(path: string, text: string | Buffer, mode = 0o755): string {
  replaceFile(path, text, mode);
  return path;
}

export async function buildApp(name: string, folder = scratch()): Promise<string> {
  return writeScript(join(folder, `${name}.cgi`), await bundle(findApp(name).main));
}

/** Builds a program in which `h` is the helper. The source starts on line 2. */
export async function buildProgram(
  source: string,
  options: BundleOptions & { name?: string } = {},
): Promise<string> {
  const folder = scratch();
  writeFileSync(join(folder, "program.ts"), `import * as h from "cgi-helper";\n${source}\n`);
  return writeScript(
    join(folder, options.name ?? "program.cgi"),
    await bundle(join(folder, "program.ts"), options),
  );
}

export interface Finished {
  stdout: string;
  stderr: string;
  code: number | null;
  signal: string | null;
}

export function finished(child: ChildProcessWithoutNullStreams): Promise<Finished> {
  const output = { stdout: "", stderr: "" };
  child.stdin.on("error", () => undefined);
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ ...output, code, signal }));
  });
}

/** Whatever a test starts is killed after a while, even if the test forgets it. */
export function start(
  command: string,
  args: string[] = [],
  options: SpawnOptions = {},
): ChildProcessWithoutNullStreams {
  return spawn(command, args, { timeout: 300_000, killSignal: "SIGKILL", ...options, stdio: "pipe" });
}

export function run(command: string, args: string[] = [], options: SpawnOptions = {}): Promise<Finished> {
  const child = start(command, args, options);
  const result = finished(child);
  child.stdin.end();
  return result;
}

export interface CgiCall {
  query?: string;
  body?: string | Buffer;
  variables?: Record<string, string | undefined>;
  /** Commands that the script is started through. */
  through?: string[];
  uid?: number;
}

/** Starts a script with a CGI environment, and leaves its input open. */
export function startCgi(
  script: string,
  { query = "", body, variables, through = [], uid }: CgiCall = {},
): ChildProcessWithoutNullStreams {
  const post = body !== undefined && {
    REQUEST_METHOD: "POST",
    CONTENT_TYPE: "application/x-www-form-urlencoded",
    CONTENT_LENGTH: String(Buffer.byteLength(body)),
  };
  const basics = {
    PATH: NODE_PATH,
    GATEWAY_INTERFACE: "CGI/1.1",
    REQUEST_METHOD: "GET",
    SCRIPT_NAME: "/cgi-bin/x.cgi",
  };
  const [command = script, ...args] = [...through, script];
  return start(command, args, { uid, env: { ...basics, QUERY_STRING: query, ...post, ...variables } });
}

export interface CgiResult extends Finished {
  head: string;
  body: string;
  status: number;
}

export async function resultOf(child: ChildProcessWithoutNullStreams): Promise<CgiResult> {
  const result = await finished(child);
  const [head = "", ...rest] = result.stdout.split("\r\n\r\n");
  return { ...result, head, body: rest.join("\r\n\r\n"), status: Number(/^Status: (\d+)/.exec(head)?.[1]) };
}

export function runCgi(script: string, call: CgiCall = {}): Promise<CgiResult> {
  const child = startCgi(script, call);
  const result = resultOf(child);
  child.stdin.end(call.body);
  return result;
}

/** Does `count` jobs, `width` at a time. */
export async function inParallel<Result>(
  count: number,
  width: number,
  job: (index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    for (let index = next++; index < count; index = next++) results[index] = await job(index);
  };
  await Promise.all(Array.from({ length: width }, work));
  return results;
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export async function until(condition: () => unknown, what: string): Promise<void> {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 1500) throw new Error(`Gave up waiting for ${what}`);
    await sleep(20);
  }
}
