import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { CompileError, type BundleOptions } from "@cgi-lab/cli/internal/run/build/bundle.ts";
import { labRoot } from "@cgi-lab/cli/internal/base/lab.ts";
import { NotMarked } from "@cgi-lab/cli/internal/check/site.ts";
import { isInside, readStart } from "@cgi-lab/cli/internal/base/files.ts";
import { parseShebang } from "@cgi-lab/cli/internal/run/host/interpreter.ts";
import { findOnPath } from "@cgi-lab/cli/internal/base/platform.ts";
import type { Outcome, Run } from "@cgi-lab/cli/internal/run/host/run-script.ts";
import { temporaryFolder } from "@cgi-lab/cli/internal/base/temporary-folder.ts";
import { Cell, CellEnded, type Kit } from "./cell.ts";
import type { Bundled, BundleJob } from "./inside/bundler.ts";
import { LIMITS, type Limits } from "./limits.ts";
import type { Folder, Room, Sandbox } from "@cgi-lab/cli/internal/run/sandbox.ts";
import { ScriptCell } from "./script-cell.ts";
import { systemCallFilter } from "./system-calls.ts";
import { esbuildFile, libraries, show, View } from "./view.ts";

const BUNDLE_SECONDS = 120;
const APPARMOR_SIGNS = /uid map: Permission denied|RTM_NEW\w+: Operation not permitted/;
const APPARMOR_REMEDY =
  'On Ubuntu 24.04 and later, AppArmor refuses this until you run "sudo apt install apparmor-profiles" and ' +
  '"sudo apparmor_parser -r /usr/share/apparmor/extra-profiles/bwrap-userns-restrict"';

/** The message says why there is no isolation on this machine. */
export class NoIsolation extends Error {}

/** Tries a sandbox out before any mark depends on it. */
export async function bubblewrap(
  privatePaths: readonly string[] = [],
  limits: Limits = LIMITS,
): Promise<Sandbox> {
  const { platform, arch } = process;
  if (platform !== "linux" || (arch !== "x64" && arch !== "arm64"))
    throw new NoIsolation("isolation needs Linux, on x64 or arm64");
  const bwrap = findOnPath("bwrap", process.env.PATH ?? "");
  if (!bwrap) throw new NoIsolation("bubblewrap is not installed (on Debian: apt install bubblewrap)");
  const prlimit = findOnPath("prlimit", "/usr/bin:/bin");
  if (!prlimit) throw new NoIsolation("prlimit is not installed (on Debian: apt install util-linux)");

  const kit = {
    bwrap,
    limitsSize: !/ 0\.[0-6]\./.test(spawnSync(bwrap, ["--version"], { encoding: "utf8" }).stdout),
    prlimit,
    limits,
    systemCallFilter: systemCallFilter(arch),
    view: new View(privatePaths),
  };
  const programs = await buildPrograms();
  const sandbox: Sandbox = { roomFor: (submission) => new IsolatedRoom(kit, programs, resolve(submission)) };
  const problem = await problemWithNode(sandbox.roomFor(programs));
  if (problem) throw new NoIsolation(reasonFor(problem));
  return sandbox;
}

function reasonFor(problem: string): string {
  const reason = `bubblewrap could not start node (${problem})`;
  return APPARMOR_SIGNS.test(problem) ? `${reason}. ${APPARMOR_REMEDY}` : reason;
}

/** Returns the folder of the two programs that run inside, where neither tsx nor this source is to be seen. */
async function buildPrograms(): Promise<string> {
  const [folder, source] = [temporaryFolder(), join(labRoot, "packages/cgi-lab/src")];
  await build({
    entryPoints: ["runner.ts", "bundler.ts"].map((name) => join(import.meta.dirname, "inside", name)),
    outdir: folder,
    // For lab.ts, which finds the project from its own place.
    define: { "import.meta.dirname": JSON.stringify(join(source, "base")) },
    alias: { esbuild: esbuildFile(), "@cgi-lab/cli/internal": source },
    external: [esbuildFile()],
    bundle: true,
    platform: "node",
    tsconfigRaw: {},
    logLevel: "silent",
  });
  writeFileSync(
    join(folder, "empty.ts"),
    'import { cgi } from "cgi-helper";\nexport default cgi(() => "");\n',
  );
  return folder;
}

async function problemWithNode(room: Room): Promise<string | undefined> {
  try {
    const folder = await room.newFolder();
    const trial = { path: process.execPath, folder: folder.path, variables: {}, seconds: 60, maxBytes: 500 };
    const { exitCode, stderr } = await folder.run(trial);
    return exitCode === 0 ? undefined : stderr.toString().trim() || "it did not answer";
  } catch (error) {
    const { cause = error } = error as Error;
    return (cause as Error).message;
  } finally {
    await room.close();
  }
}

/** One sandbox serves a submission's checks for as long as they leave it as it was. */
class IsolatedRoom implements Room {
  readonly #kit: Kit;
  readonly #programs: string;
  readonly #submission: string;
  /** With the number of its folders that are still in use. */
  readonly #cells = new Map<ScriptCell, number>();

  constructor(kit: Kit, programs: string, submission: string) {
    this.#kit = kit;
    this.#programs = programs;
    this.#submission = submission;
  }

  async newFolder(): Promise<Folder> {
    const cell = await this.#cellAsNew();
    const path = cell.newFolder();
    const count = (change: number): void => void this.#cells.set(cell, (this.#cells.get(cell) ?? 0) + change);
    count(1);
    return {
      path,
      run: async (run) => this.#unlessOutOfSight(run, path, await cell.run(run)),
      remove: () => {
        cell.removeFolder(path);
        count(-1);
      },
    };
  }

  async bundle(main: string, options?: BundleOptions): Promise<string> {
    const bundled = await this.#bundleIn(this.#submission, { main: resolve(main), options });
    if ("code" in bundled) return bundled.code;
    // The fault is the student's only if a faultless program gets through.
    const control = await this.#bundleIn(this.#programs, { main: join(this.#programs, "empty.ts") });
    if ("problem" in control) throwSandboxFailure(new Error(control.problem));
    throw new CompileError(bundled.problem);
  }

  async close(): Promise<void> {
    const cells = [...this.#cells.keys()];
    this.#cells.clear();
    await Promise.all(cells.map((cell) => cell.close()));
  }

  async #cellAsNew(): Promise<ScriptCell> {
    for (const [cell, folders] of this.#cells) {
      if (await cell.isAsNew()) return cell;
      if (folders === 0 && this.#cells.delete(cell)) await cell.close();
    }
    return ScriptCell.start(this.#kit, join(this.#programs, "runner.js")).catch(throwSandboxFailure);
  }

  /** None of the student's code runs in this sandbox, so root may go on reading files of any owner there. */
  async #bundleIn(folder: string, job: BundleJob): Promise<Bundled> {
    const cell = await Cell.start(this.#kit, {
      program: join(this.#programs, "bundler.js"),
      more: [...libraries(), ...show(folder)],
      capabilities: ["CAP_DAC_OVERRIDE"],
    }).catch(throwSandboxFailure);
    try {
      return await cell.ask<Bundled>(job, BUNDLE_SECONDS);
    } catch (error) {
      if (!(error instanceof CellEnded)) throw error;
      return { problem: `It could not be compiled. ${error.message}` };
    } finally {
      await cell.end();
    }
  }

  /** An interpreter in the teacher's home is the grader's lack, not the student's. */
  #unlessOutOfSight({ path }: Run, folder: string, outcome: Outcome): Outcome {
    if (outcome.stopped !== "no start") return outcome;
    const program = isInside(folder, path) ? interpreterOf(path) : path;
    if (program === undefined || !this.#kit.view.lacks(program)) return outcome;
    throw new NotMarked(
      `The sandbox cannot see ${program}. Install it under /usr, or grade with --no-sandbox.`,
    );
  }
}

function interpreterOf(script: string): string | undefined {
  try {
    return parseShebang(readStart(script).toString())?.path;
  } catch {
    // The script has removed itself.
    return undefined;
  }
}

function throwSandboxFailure(cause: unknown): never {
  const advice = "Grade this submission again, if need be with --no-sandbox.";
  throw new NotMarked(`The sandbox failed: ${(cause as Error).message}\n${advice}`, { cause });
}
