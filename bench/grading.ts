import assert from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { commandIn } from "../tests/support/command.ts";
import { scratch, writeScript } from "../tests/support/programs.ts";
import { interleaved, tool } from "./measure.ts";
import { SUM } from "./peers.ts";
import type { Row } from "./report.ts";

const STUDENTS = 100;
const SOLUTION = join(import.meta.dirname, "../tests/assignments/solutions/addup.pl");

/** The whole `grade` command, against xargs starting the same scripts as often and as many at a time. */
export async function grading(): Promise<Row[]> {
  const [submissions, work] = [scratch(), scratch()];
  const scripts = Array.from({ length: STUDENTS }, (_, n) =>
    writeScript(join(submissions, `student-${n}/addup.cgi`), `${readFileSync(SOLUTION, "utf8")}# ${n}\n`),
  );
  const starts = await startsForEachStudent();
  writeFileSync(join(work, "starts"), scripts.map((script) => `${script}\n`.repeat(starts)).join(""));

  const grade = async (): Promise<void> => {
    await tool("node", [commandIn(), "grade", "addup", submissions, "--format", "csv"], { cwd: work });
    const rows = readFileSync(join(work, "addup-grades.csv"), "utf8").trim().split("\r\n").slice(1);
    const marks = new Set(rows.map((row) => row.replace(/^[^,]*/, "")));
    assert(rows.length === STUDENTS && marks.size === 1, "The same solution got different marks");
  };
  const startAlone = async (): Promise<void> => {
    const env = { REQUEST_METHOD: "GET", QUERY_STRING: SUM };
    await tool("xargs", ["-astarts", "-n1", `-P${availableParallelism()}`, "env"], { cwd: work, env });
  };
  const seconds = await interleaved([grade, startAlone], 5, async (job) => {
    const start = performance.now();
    await job();
    return (performance.now() - start) / 1000;
  });

  const measure = `grading ${STUDENTS} Perl submissions, against their ${STUDENTS * starts} starts alone`;
  return [{ measure, figure: seconds(grade), against: seconds(startAlone), unit: "s", atMost: 1.25 }];
}

/** Counted by a submission that makes a mark each time, and then runs the solution. */
async function startsForEachStudent(): Promise<number> {
  const tally = join(scratch(), "tally");
  const script = writeScript(
    join(scratch(), "addup.cgi"),
    `#!/bin/sh\necho >> '${tally}'\nexec perl '${SOLUTION}'\n`,
  );
  await tool("node", [commandIn(), "check", "addup", script]);
  return readFileSync(tally).length;
}
