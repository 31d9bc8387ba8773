// Runs inside an autograder, and marks one submission as `grade` would.
import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { isInside, walk } from "@cgi-lab/cli/internal/base/files.ts";
import { findApp } from "@cgi-lab/cli/internal/base/lab.ts";
import { assignmentOf, notMarked } from "@cgi-lab/cli/internal/check/assignment.ts";
import type { Check } from "@cgi-lab/cli/internal/check/check.ts";
import type { Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import type { Sandbox } from "@cgi-lab/cli/internal/run/sandbox.ts";
import { fingerprint } from "@cgi-lab/cli/internal/run/work/starters.ts";
import { gradeStudent } from "../../grade/grade-student.ts";
import type { HandedFile } from "../../intake/hand-in.ts";
import type { Given } from "../../intake/own-work.ts";
import { unpack } from "../../intake/unpack.ts";

export interface Settings {
  given: Omit<Given, "solution">;
  coreOnly: boolean;
  /** Of the course's own `src/main.ts`, which comes with every clone and is no student's work. */
  solutionPrint: string;
}

export interface Packed extends Settings {
  checks: readonly Check[];
  hidden: readonly Check[];
}

const SECONDS_FOR_A_REQUEST = 10;

export async function markFolder(packed: Packed, path: string, sandbox?: Sandbox): Promise<Marking> {
  const checks = [...packed.checks, ...packed.hidden.map((check) => ({ ...check, hidden: true }))];
  const assignment = assignmentOf(
    findApp(packed.given.assignment),
    checks.filter(({ tier }) => tier === "core" || !packed.coreOnly),
  );
  const folder = realpathSync(path);
  const files = filesIn(folder);
  const given = { ...packed.given, solution: await solutionAmong(files, packed.solutionPrint) };
  const marking = await gradeStudent(
    { student: "", aliases: [], notes: [], files, folder },
    { assignment, given, input: folder, seconds: SECONDS_FOR_A_REQUEST, options: { sandbox } },
  );
  // Nothing can be installed here. dice-roller is left out on purpose, since it is most of two solutions.
  const [, library] = /^Install the npm package (\S+),/.exec(marking.notMarked ?? "") ?? [];
  if (library === undefined) return marking;
  return notMarked(
    assignment,
    `It imports ${library}, which this autograder lacks. The instructor can mark it with "cgi-lab grade".`,
  );
}

/** Every link here is the student's, so none may lead out of the folder. */
function filesIn(folder: string): HandedFile[] {
  return [...walk(folder, { withDotFiles: true })].flatMap(({ path, real, stats }) =>
    stats?.isFile() && isInside(folder, real)
      ? { path, size: stats.size, executable: (stats.mode & 0o100) !== 0, read: () => readFile(real) }
      : [],
  );
}

async function solutionAmong(files: HandedFile[], print: string): Promise<Given["solution"]> {
  // What cannot be unpacked is reported when it is marked.
  const unpacked = await unpack(files).catch(() => ({ files: [] }));
  const texts = unpacked.files
    .filter(({ path }) => path.endsWith("main.ts"))
    .map(({ bytes }) => bytes.toString());
  return new Map(texts.filter((text) => fingerprint(text) === print).map((text) => ["src/main.ts", text]));
}
