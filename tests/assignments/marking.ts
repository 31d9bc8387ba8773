import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import type { Marking } from "../../packages/cgi-lab/src/check/marking.ts";
import { findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { scratch, writeScript } from "../support/programs.ts";
import { MISTAKES, type Mistake } from "./mistakes.ts";

// Written from the assignments' text alone. If one is rejected, suspect the check or the text first.
export const SOLUTIONS = join(import.meta.dirname, "solutions");
export const SECONDS = 60;
export const ASSIGNMENTS = Object.keys(MISTAKES);

export function solution(file: string, ...edits: Mistake["edits"]): string {
  let text = readFileSync(join(SOLUTIONS, file), "utf8");
  for (const [old, replacement] of edits) {
    const pieces = text.split(old);
    expect(pieces.length - 1, `occurrences of ${old}`).toBe(1);
    text = pieces.join(replacement);
  }
  return text;
}

export function folderOf(files: Record<string, string>): string {
  const folder = scratch();
  for (const [path, text] of Object.entries(files)) writeScript(join(folder, path), text, 0o644);
  return folder;
}

export async function markFiles(
  name: string,
  files: Record<string, string>,
  { core = true, seed = "1" } = {},
): Promise<Marking> {
  return mark(await loadAssignment(findApp(name), core), folderOf(files), SECONDS, { seed });
}

/** Expects exactly these checks to be lost, each given by a part of its sentence. Returns their results. */
export function expectLost({ problem, results }: Marking, ...fragments: string[]): Marking["results"] {
  expect(problem).toBeUndefined();
  const lost = results.filter(({ status }) => status !== "passed");
  expect(lost).toMatchObject(fragments.map((fragment) => ({ sentence: expect.stringContaining(fragment) })));
  return lost;
}
