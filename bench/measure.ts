import type { SpawnOptions } from "node:child_process";
import { NODE_PATH, run, type Finished } from "../tests/support/programs.ts";
import { program } from "../tests/support/servers.ts";

function median(figures: readonly number[]): number {
  const sorted = figures.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** Measures the subjects in turn, round after round, so that a slow minute falls on all alike. */
export async function interleaved<Subject>(
  subjects: readonly Subject[],
  rounds: number,
  measure: (subject: Subject) => Promise<number | number[]>,
): Promise<(subject: Subject) => number> {
  const figures = new Map(subjects.map((subject) => [subject, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    // Every other round goes backwards, or a steady drift would favour one end of the list.
    for (const [subject, own] of round % 2 === 0 ? figures : [...figures].reverse())
      own.push(...[await measure(subject)].flat());
  }
  return (subject) => median(figures.get(subject) ?? []);
}

/** Runs a program with a bare environment: a variable such as NODE_EXTRA_CA_CERTS can double Node's start. */
export async function tool(name: string, args: string[], options: SpawnOptions = {}): Promise<Finished> {
  const result = await run(program(name), args, { ...options, env: { PATH: NODE_PATH, ...options.env } });
  if (result.code !== 0) throw new Error(`${name} ${args.join(" ")} failed: ${result.stderr}`);
  return result;
}
