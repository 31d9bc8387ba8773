import { InvalidArgumentError, type Command } from "commander";
import { seedOption } from "@cgi-lab/cli/internal/cli/usage/check.ts";
import { lazily, timeoutOption, wholeNumber } from "@cgi-lab/cli/internal/cli/usage/options.ts";

/** The commands that come after the work is in. */
export function addMarkCommands(program: Command): void {
  program
    .command("grade")
    .description("grade a class, and fill in its gradebook")
    .argument("<assignment>")
    .argument("<input>", "a course system's zip or folder, a folder for each student, or a CSV of URLs")
    .option("--core", "leave out the extra checks")
    .option("--format <formats...>", "also write any of: csv json junit html feedback")
    .option("-o, --out <folder>", "where to write them, and the record for review; by default, here")
    .option("--gradebook <file>", "a Canvas or Moodle export to fill in; the copy goes to --out")
    .option("--column <title>", "the gradebook's column; the one named like the assignment by default")
    .option("--only <student>", "grade one student again, and update the reports in --out")
    .option("--late <percent>", "take this share from late work", percent)
    .option("--due <time>", 'work after this is late, as 2026-10-09 or "2026-10-09 17:00"', dueTime)
    .option("--extra-share <percent>", "how much of the mark the extra checks carry", percent)
    .option("--sandbox", "stop if submissions cannot be isolated")
    .option("--no-sandbox", "run submissions with your own rights")
    .addOption(seedOption())
    .option(
      "-j, --jobs <number>",
      "submissions at once; one for each processor by default",
      wholeNumber(1, 256),
    )
    .addOption(timeoutOption())
    .action(lazily("grade", () => import("../commands/grade.ts")));

  program
    .command("review")
    .description("go through a graded class in the browser, and decide on its marks")
    .argument("<assignment>")
    .option("-o, --out <folder>", "where grade wrote its reports", ".")
    .option("--port <number>", "a free one by default", wholeNumber(0, 65535), 0)
    .option("--no-sandbox", "run students' programs with your own rights")
    .addOption(timeoutOption())
    .action(lazily("review", () => import("../commands/review.ts")));
}

function percent(text: string): number {
  const number = /^\d+([.,]\d+)? ?%?$/.test(text) ? Number.parseFloat(text.replace(",", ".")) : NaN;
  if (number <= 100) return number;
  throw new InvalidArgumentError("Give a number from 0 to 100.");
}

/** A day or a minute counts to its end. Without a zone, the time is this machine's. */
function dueTime(text: string): string {
  const [, day = "", minute = "23:59", second = ":59", zone = ""] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d?:\d\d)(:\d\d)? ?(Z|[-+]\d\d:\d\d)?)?$/.exec(text.trim()) ?? [];
  const time = `${day}T${minute.padStart(5, "0")}${second}${zone}`;
  // Date would take 30 February for a day in March.
  if (!Number.isNaN(Date.parse(time)) && new Date(day).toISOString().startsWith(day)) return time;
  throw new InvalidArgumentError('Write it as 2026-10-09, "2026-10-09 17:00" or 2026-10-09T17:00+02:00.');
}
