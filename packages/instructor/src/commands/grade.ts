import { availableParallelism } from "node:os";
import { basename, resolve } from "node:path";
import { postingNotice } from "@cgi-lab/cli/internal/check/deployed.ts";
import { givenFor } from "../grade/given.ts";
import { gradeStudent, type Grading } from "../grade/grade-student.ts";
import type { Graded, Marked } from "../marks/graded.ts";
import { markClass } from "../grade/marked-class.ts";
import { formerChecks, readDecisions, withChanges } from "../grade/standing-decisions.ts";
import { withNewMark } from "../grade/only.ts";
import { planFor, type PlanOptions } from "../grade/plan.ts";
import { withPointers } from "../marks/pointers.ts";
import { isReportName, writeReports } from "../grade/reports.ts";
import { theOneCalled } from "../intake/called.ts";
import { finalMark } from "../marks/final-mark.ts";
import { fractionOf, summaryOf } from "../marks/words.ts";
import { openDownload } from "../intake/download.ts";
import type { HandIn } from "../intake/hand-in.ts";
import { isProgramName } from "@cgi-lab/cli/internal/run/work/project.ts";
import { COMMAND, findApp } from "@cgi-lab/cli/internal/base/lab.ts";
import { classTable } from "../report/class-table.ts";
import { chooseSandbox } from "../sandbox/choose.ts";
import type { Sandbox } from "@cgi-lab/cli/internal/run/sandbox.ts";
import { plural, printable, shellQuote } from "@cgi-lab/cli/internal/base/text.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";

interface GradeOptions extends PlanOptions {
  sandbox?: boolean;
  jobs?: number;
  timeout: number;
}

export async function grade(name: string, path: string, options: GradeOptions): Promise<void> {
  const app = findApp(name);
  const input = resolve(path);
  const plan = await planFor(app, options);
  const { assignment, out, gradebook, run, last } = plan;
  const ours = [out, ...(run.gradebook === undefined ? [] : [run.gradebook])];

  const download = await openDownload(
    input,
    (entry) => ours.includes(entry) || isReportName(basename(entry), app.name),
  );
  if (download.handIns.length === 0)
    throw new UserError(
      `${input} is empty. It should hold a course system's download, or a folder for each student.`,
    );
  say(`Found ${plural(download.handIns.length, "submission")}, as ${download.kind}.`);
  for (const stray of download.strays) say(`Left out ${stray}, which is no student's.`);
  const handIns =
    options.only === undefined ? download.handIns : [theOneCalled(options.only, download.handIns)];
  // A slip in the decisions is named before any time is spent.
  if (options.only === undefined) readDecisions(plan, handIns);

  const given = await givenFor(app);
  const sandbox = await prepareFor(handIns, options.sandbox, [input, ...ours]);
  const grading = {
    assignment,
    given,
    input,
    seconds: options.timeout,
    options: { seed: run.seed, sandbox },
  };
  const fresh = await gradeAll(handIns, grading, options.jobs ?? availableParallelism());
  download.close();

  const all = run.students.length > 0 ? fresh.reduce(withNewMark, run.students) : fresh;
  const only =
    options.only === undefined
      ? undefined
      : all.filter((each) => !run.students.includes(each)).map(({ student }) => student);
  const decisions = readDecisions(plan, run.students.length > 0 ? all : download.handIns);
  const record = {
    ...run,
    ...withPointers(withChanges(all, plan, decisions).sort(byName), given),
    formerChecks: formerChecks(plan, decisions),
  };
  const marked = markClass(app.name, record, decisions, gradebook);
  console.log(
    `${classTable(marked.students)}\n\nSeed: ${printable(run.seed)}\n${summaryOf(marked, last?.policy).join("\n")}`,
  );
  if (!marked.students.some(hasEarnedMark))
    throw new UserError(`Nobody in ${input} could be marked, so no report was written. The table says why.`);
  if (!plan.writes) return;

  const { paths, notices, warnings } = await writeReports(marked, record, out, only);
  for (const notice of [...notices, ...warnings]) console.log(`\n${printable(notice)}`);
  for (const written of paths) say(`Wrote ${written}`);
  say(`To go through the marks: ${COMMAND} review ${app.name} --out ${shellQuote(out)}`);
}

/** Says what the teacher should know before anything is run. A deployed script needs no sandbox. */
async function prepareFor(
  handIns: HandIn[],
  wanted: boolean | undefined,
  privatePaths: string[],
): Promise<Sandbox | undefined> {
  const urls = handIns.flatMap(({ url, notMarked }) =>
    url !== undefined && notMarked === undefined ? url : [],
  );
  if (urls.length > 0) say(postingNotice(urls));
  if (handIns.every(({ url }) => url !== undefined)) return undefined;
  const { sandbox, warning } = await chooseSandbox(wanted, privatePaths);
  if (warning !== undefined) say(warning);
  return sandbox;
}

async function gradeAll(handIns: HandIn[], grading: Grading, jobs: number): Promise<Graded[]> {
  const students: Graded[] = [];
  const waiting = handIns.values();
  const work = async (): Promise<void> => {
    for (const handIn of waiting) {
      const graded = await gradeStudent(handIn, grading);
      students.push(graded);
      say(`[${students.length}/${handIns.length}] ${graded.student}: ${fractionOf(finalMark(graded))}`);
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
  return students;
}

/** A program that does not compile has earned its zero. A class without any program is a wrong input. */
function hasEarnedMark({ mark, problem, code }: Marked): boolean {
  return (
    mark.score !== null &&
    (problem === undefined || mark.decisions.length > 0 || Object.keys(code).some(isProgramName))
  );
}

const collator = new Intl.Collator("en", { numeric: true });

function byName(one: Graded, other: Graded): number {
  return collator.compare(one.student, other.student);
}

function say(text: string): void {
  console.error(printable(text));
}
