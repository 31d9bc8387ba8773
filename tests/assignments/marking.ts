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
export const TWINS = ["environ", "addup", "visitors-book", "counter", "response-form"];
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

/** Expects a mistake to fail one check, and to cost no others than `also`. */
export function expectCaught({ results }: Marking, fails: string, ...also: string[]): void {
  const lost = results.filter(({ status }) => status !== "passed");
  expect(lost.map(({ sentence }) => sentence).sort()).toEqual(
    [fails, ...also].map((part) => results.find(({ sentence }) => sentence.includes(part)).sentence).sort(),
  );
  const { failure } = lost.find(({ sentence }) => sentence.includes(fails));
  expect(failure.request, "a failure of the solution, not an error in the check").toMatch(/^(GET|POST) /);
  // An edit that only broke the script would fail the check too, and prove nothing about it.
  if (!fails.includes("crash")) expect(failure.actual).toMatch(/^status 200/);
}
