import { constants, copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import { fillGradebook, readGradebook } from "../gradebook/fill.ts";
import type { Gradebook } from "../gradebook/gradebook.ts";
import type { MarkedClass } from "../marks/graded.ts";
import { digestOf, type LastRun } from "./last-run.ts";

/** The teacher's export, or the copy in `--out` if the export has been cleared away. */
export function gradebookOf(
  { gradebook, column }: LastRun,
  out: string,
  assignment: string,
): Gradebook | undefined {
  if (gradebook === undefined) return undefined;
  const copy = copyIn(out, assignment);
  return readGradebook(!existsSync(gradebook) && existsSync(copy) ? copy : gradebook, assignment, column);
}

function copyIn(out: string, assignment: string): string {
  return join(out, `${assignment}-gradebook.csv`);
}

/**
 * Writes `NAME-gradebook.csv`. With `only` it goes on from the last copy, unless the export is a new one.
 * A copy that was edited by hand is put aside before any edit would be lost.
 */
export function writeGradebookCopy(
  { assignment, students }: MarkedClass,
  { gradebook: exported = "", column, filled }: LastRun,
  out: string,
  only?: readonly string[],
): { path: string; summary: string; warning?: string; filled: LastRun["filled"] } {
  const path = copyIn(out, assignment);
  const old = existsSync(path) ? readFileSync(path) : undefined;
  const source = existsSync(exported) ? digestOf(readFileSync(exported)) : undefined;
  const isSameExport = source === (filled?.source ?? source);
  const goesOn =
    old !== undefined && (source === undefined || exported === path || (only !== undefined && isSameExport));

  const base = readGradebook(goesOn ? path : exported, assignment, column);
  // Where the same export is filled in afresh, the others' marks belong in it too.
  const options = { earlier: filled?.entries, only: !old && filled && isSameExport ? undefined : only };
  const { bytes, summary, entries, replacesMarks } = fillGradebook(base, students, options);
  const isEdited = old !== undefined && digestOf(old) !== filled?.copy;
  const losesEdits = isEdited && !old.equals(bytes) && (!goesOn || replacesMarks);
  const warning = losesEdits
    ? `${path} may have been edited by hand. It was kept as ${putAside(path)}.`
    : undefined;
  replaceFile(path, bytes, 0o600);
  const copy = isEdited && goesOn ? undefined : digestOf(bytes);
  return { path, summary, warning, filled: { source: source ?? filled?.source, copy, entries } };
}

function putAside(path: string): string {
  for (let count = 1; ; count++) {
    const aside = path.replace(/\.csv$/, `.edited-${count}.csv`);
    if (existsSync(aside)) continue;
    copyFileSync(path, aside, constants.COPYFILE_EXCL);
    return aside;
  }
}
