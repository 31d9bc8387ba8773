// The last score of each assignment, so that the index can show it without running a check.
import { join } from "node:path";
import { replaceFile, unlessRefused } from "../base/files.ts";
import { projectRoot, type App } from "../base/lab.ts";
import { asJson, isObject, readJsonObject } from "../base/manifest.ts";
import type { Marking } from "../check/marking.ts";
import { scoreOf } from "../check/score.ts";
import { versionOf } from "../run/work/sources.ts";

type Score = ReturnType<typeof scoreOf>;

export interface Progress {
  core: Score;
  extra: Score;
  /** The program or its checks have changed since. */
  isOld: boolean;
}

/** Call it before the checks run, and give what it returns their marking. `app.main` is the student's program. */
export function progressKeeper(app: App): (marking: Marking) => void {
  const version = versionOfWork(app);
  return ({ results, notMarked }) => {
    if (notMarked) return;
    const visible = results.filter(({ hidden }) => !hidden);
    const entry = { version, core: scoreOf(visible, "core"), extra: scoreOf(visible, "extra") };
    unlessRefused(() => replaceFile(progressFile(), asJson({ ...readAll(), [app.name]: entry })));
  };
}

export function progressOf(app: App): Progress | undefined {
  const entry = readAll()[app.name];
  if (!isObject(entry) || !isScore(entry.core) || !isScore(entry.extra)) return undefined;
  return { core: entry.core, extra: entry.extra, isOld: entry.version !== versionOfWork(app) };
}

function isScore(value: unknown): value is Score {
  return isObject(value) && typeof value.score === "number" && typeof value.maxScore === "number";
}

function versionOfWork({ main, folder }: App): string {
  return versionOf(main, join(folder, "checks.ts"));
}

/** It holds nothing that a run of the checks cannot make again, so a damaged file counts as an empty one. */
function readAll(): Record<string, unknown> {
  return unlessRefused(() => readJsonObject(progressFile())) ?? {};
}

function progressFile(): string {
  return join(projectRoot(), ".cgi-lab-progress");
}
