import type { Command } from "commander";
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
    .option("-o, --out <folder>", "where to write them", ".")
    .option("--gradebook <file>", "a Canvas or Moodle export to fill in; the copy goes to --out")
    .option("--column <title>", "the gradebook's column; the one named like the assignment by default")
    .option("--only <student>", "grade one student again, and update the reports in --out")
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
}
