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
const COPY_EVERY = 20;
const SEED = ["--seed", "bench"];
const WITH_CGI_PM = join(import.meta.dirname, "../tests/assignments/solutions/addup.pl");
/** It starts in a tenth of the time, so the grader's own growth is not hidden behind it. */
const WITHOUT_MODULES = join(import.meta.dirname, "peers/addup-plain.pl");

interface Class {
  folder: string;
  scripts: string[];
}

type Job = () => Promise<unknown>;

export async function grading(): Promise<Row[]> {
  return [await againstBareStarts(), await againstATenth()];
}

/** The whole `grade` command, against xargs starting the same scripts as often and as many at a time. */
async function againstBareStarts(): Promise<Row> {
  const students = classOf(STUDENTS, WITH_CGI_PM);
  const [cwd, starts] = [scratch(), await startsForEachStudent()];
  writeFileSync(join(cwd, "starts"), students.scripts.map((script) => `${script}\n`.repeat(starts)).join(""));
  const env = { REQUEST_METHOD: "GET", QUERY_STRING: SUM };
  const startAlone: Job = () =>
    tool("xargs", ["-astarts", "-n1", `-P${availableParallelism()}`, "env"], { cwd, env });
  const measure = `grading ${STUDENTS} isolated Perl submissions, against their ${STUDENTS * starts} starts alone`;
  return { measure, ...(await compare(() => grade(students), startAlone)), atMost: 1.5 };
}

async function againstATenth(): Promise<Row> {
  const [large, small] = [classOf(10 * STUDENTS, WITHOUT_MODULES), classOf(STUDENTS, WITHOUT_MODULES)];
  const measure = `grading ${10 * STUDENTS} isolated submissions, likeness included, against ${STUDENTS}`;
  return {
    measure,
    ...(await compare(
      () => grade(large),
      () => grade(small),
    )),
    atMost: 11,
  };
}

/** One round, since each side is the sum of thousands of starts. */
async function compare(job: Job, other: Job): Promise<Pick<Row, "figure" | "against" | "unit">> {
  const seconds = await interleaved([job, other], 1, async (each) => {
    const start = performance.now();
    await each();
    return (performance.now() - start) / 1000;
  });
  return { figure: seconds(job), against: seconds(other), unit: "s" };
}

async function grade({ folder, scripts }: Class): Promise<void> {
  const cwd = scratch();
  const command = [commandIn(), "grade", "addup", folder, "--sandbox", "--format", "json,html", ...SEED];
  await tool("node", command, { cwd, timeout: 3_600_000 });
  const { students } = JSON.parse(readFileSync(join(cwd, "addup-grades.json"), "utf8")) as {
    students: { core: { score: number; maxScore: number }; remarks: string }[];
  };
  const passed = students.filter(({ core }) => core.score === core.maxScore);
  assert.equal(passed.length, scripts.length, "A right solution did not pass core");
  const alike = students.filter(({ remarks }) => remarks.includes("Alike"));
  assert.equal(alike.length, (2 * scripts.length) / COPY_EVERY, "The copies were not the ones pointed out");
}

/** All share one solution, and each adds code of their own, but for a few who take their neighbour's. */
function classOf(size: number, solution: string): Class {
  const [folder, text] = [scratch(), readFileSync(solution, "utf8")];
  const scripts = Array.from({ length: size }, (_, student) => {
    const author = student % COPY_EVERY === 1 ? student - 1 : student;
    const own = Array.from(
      { length: 20 },
      (_, n) => `sub f${student}_${n} { $_[0] * ${author} + ${n} - ${author} }\n`,
    );
    return writeScript(join(folder, `student-${student}/addup.cgi`), text + own.join(""));
  });
  return { folder, scripts };
}

/** Counted by a submission that makes a mark each time, and then runs the solution. */
async function startsForEachStudent(): Promise<number> {
  const tally = join(scratch(), "tally");
  const script = writeScript(
    join(scratch(), "addup.cgi"),
    `#!/bin/sh\necho >> '${tally}'\nexec perl '${WITH_CGI_PM}'\n`,
  );
  await tool("node", [commandIn(), "check", "addup", script, ...SEED]);
  return readFileSync(tally).length;
}
