import assert from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readLastRun, saveLastRun, type LastRun } from "../packages/instructor/src/grade/last-run.ts";
import { commandIn } from "../tests/support/command.ts";
import { startReview } from "../tests/support/desk.ts";
import { scratch, writeScript } from "../tests/support/programs.ts";
import { interleaved, tool } from "./measure.ts";
import type { Row } from "./report.ts";

/** From the start of `review` until the first student's marks and code have been served. */
export async function desk(students = 100, rounds = 5): Promise<Row[]> {
  const sample = await gradedPair();
  const [large, small] = [classOf(10 * students, sample), classOf(students, sample)];
  const milliseconds = await interleaved([large, small], rounds, timeToOpen);
  const measure = `opening the desk on ${10 * students} students, against ${students}`;
  return [{ measure, figure: milliseconds(large), against: milliseconds(small), unit: "ms", atMost: 2 }];
}

async function timeToOpen(out: string): Promise<number> {
  const start = performance.now();
  const review = await startReview(out);
  try {
    assert.match(await (await fetch(review.url)).text(), /Well done/);
    assert.match(await (await fetch(`${review.url}source`)).text(), /FirstNumber/);
    return performance.now() - start;
  } finally {
    await review.stop();
  }
}

/** A real run on two students with the same work, so that it has an alike pair. */
async function gradedPair(): Promise<LastRun> {
  const [input, out] = [scratch(), scratch()];
  const solution = readFileSync(join(import.meta.dirname, "../tests/assignments/solutions/addup.pl"));
  for (const name of ["a", "b"]) writeScript(join(input, name, "addup.cgi"), solution);
  await tool("node", [commandIn(), "grade", "addup", input, "--no-sandbox", "--out", out]);
  const run = readLastRun(out, "addup");
  assert(run?.alike?.length === 1, "The two were not found alike");
  return run;
}

/** Copies of that run, with a gradebook, a decision for each student, and an alike pair for every twenty. */
function classOf(size: number, run: LastRun): string {
  const [out, [graded], [pair] = []] = [scratch(), run.students, run.alike];
  assert(graded && pair);
  const nameOf = (n: number): string => `student${n}`;
  const numbers = Array.from({ length: size }, (_, n) => n + 1);
  const students = numbers.map((n) => ({
    ...graded,
    student: nameOf(n),
    aliases: [nameOf(n)],
    id: { system: "Canvas", value: String(n) },
  }));
  const alike = numbers
    .filter((n) => n % 20 === 0)
    .map((n): typeof pair => ({
      ...pair,
      sides: [
        { ...pair.sides[0], name: nameOf(n) },
        { ...pair.sides[1], name: nameOf(n - 1) },
      ],
    }));
  const write = (name: string, head: string, rowOf: (n: number) => string): void =>
    writeFileSync(join(out, name), [head, ...numbers.map(rowOf)].join("\n"));
  write("book.csv", "Student,ID,Section,addup (1)\nPoints Possible,,,10", (n) => `Student ${n},${n},A,`);
  write("addup-decisions.csv", "Student,Check,Points,Comment", (n) => `${nameOf(n)},,0.5,Well done.`);
  saveLastRun(out, "addup", { ...run, gradebook: join(out, "book.csv"), students, alike });
  return out;
}
