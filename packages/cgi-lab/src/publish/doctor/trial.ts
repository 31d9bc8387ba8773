import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { lackIn } from "../../run/host/languages.ts";
import { crashIn, responseOf } from "../../run/host/outcome.ts";
import { hasModes, SERVER_PATH } from "../../base/platform.ts";
import type { Outcome } from "../../run/host/run-script.ts";
import { takeSnapshot, type Snapshot } from "../../run/host/snapshot.ts";
import { BROWSER_HEADERS } from "../../run/host/variables.ts";
import { WorkingCopy } from "../../run/working-copy.ts";
import { allDataFiles } from "../../base/lab.ts";
import { bytesAsText, shorten } from "../../base/text.ts";
import { DATA_FOLDER } from "./data-folder.ts";
import type { Fault, Finding } from "./finding.ts";
import { endlessRedirect } from "./redirects.ts";
import { startFindings } from "./start-up.ts";
import { suspectsOf, wrapped } from "./suspects.ts";

const ONLY_ITS_FOLDER =
  "But this trial ran on a copy of the script's folder alone: if it only missed a file under ../, it may work in place.";

/** A shell's exit codes for a command that it could not start. */
const NOT_STARTED = [126, 127];

/**
 * What keeps a script from answering a plain GET. A copy of its folder is run with the sure faults mended, and if it
 * still fails, with each suspect mended too, so that the remedies that are printed are known to work.
 */
export async function trialFindings(script: string, seconds: number): Promise<Finding[]> {
  const sure = startFindings(script);
  if (sure.some(({ command }) => !command)) return sure;
  const files = filesFor(script);
  const fault = await tryCopy(script, files, sure, seconds);
  if (!fault) return sure;

  const suspects = fault.cause === "hang" || fault.cause === "flood" ? [] : suspectsOf(script);
  for (const suspect of suspects) {
    const plan = withSuspect(sure, suspect);
    if (plan.every(({ command }) => command) && !(await tryCopy(script, files, plan, seconds))) return plan;
  }
  // A wrapper that names the real folder never runs the mended copy.
  const inner = fault.cause === "inner command" ? wrapped(script, readFileSync(script, "latin1")).at(-1) : [];
  return [...sure, ...(inner?.length ? inner : [fault])];
}

function filesFor(script: string): Snapshot {
  const source = readFileSync(script);
  const files = takeSnapshot(dirname(script)).set(basename(script), source);
  // The helper stops at old data beside it, which is a finding of its own.
  if (source.includes(DATA_FOLDER)) for (const name of allDataFiles().keys()) files.delete(name);
  return files;
}

function withSuspect(sure: Finding[], suspect: Finding[]): Finding[] {
  // The remedy for Python 2 sets the #! line itself, and one that did only that would mislead.
  const replaced = suspect.map(({ cause, about }) => (cause === "Python 2" ? "interpreter" : cause) + about);
  return [...sure.filter(({ cause, about }) => !replaced.includes(cause + about)), ...suspect];
}

/** Applies the remedies to a fresh copy, runs that as a server would, and returns its fault. */
async function tryCopy(
  script: string,
  files: Snapshot,
  mends: Finding[],
  seconds: number,
): Promise<Finding | undefined> {
  const copy = new WorkingCopy(files, basename(script));
  const [folder, copied] = [dirname(script), dirname(copy.script)];
  for (const [path, bytes] of hasModes ? files : []) {
    if (bytes) chmodSync(join(copied, path), statSync(join(folder, path)).mode & 0o777);
  }
  for (const { about, command } of mends) {
    const line = command?.(join(copied, relative(folder, about))) ?? "";
    spawnSync("sh", ["-c", line], { stdio: "ignore", timeout: 60_000 });
  }
  const request = { method: "GET", target: copy.scriptName, headers: BROWSER_HEADERS, body: Buffer.alloc(0) };
  const outcome = await copy.run(request, seconds, { PATH: SERVER_PATH });
  const fault =
    faultIn(outcome, script) ?? (await endlessRedirect({ script, copy, request, seconds }, outcome));
  copy.remove();

  if (!fault) return undefined;
  return {
    cause: fault.cause,
    about: script,
    problem: fault.problem.replaceAll(copied, () => folder),
    remedy: files.get(basename(script))?.includes("../") ? `${fault.hint} ${ONLY_ITS_FOLDER}` : fault.hint,
  };
}

function faultIn(outcome: Outcome, script: string): Fault | undefined {
  if (NOT_STARTED.includes(outcome.exitCode ?? 0)) {
    const problem = `It runs a command that cannot start.\n${shorten(bytesAsText(outcome.stderr).trim(), 1500)}`;
    return {
      cause: "inner command",
      problem,
      hint: `Give the command's full path: a server's PATH is ${SERVER_PATH}.`,
    };
  }
  const response = responseOf(outcome, script);
  const fault = "cause" in response ? response : crashIn(outcome, response);
  const lack = fault && lackIn(bytesAsText(outcome.stderr));
  return lack ? { ...fault, hint: `It needs ${lack}, which is not installed here.` } : fault;
}
