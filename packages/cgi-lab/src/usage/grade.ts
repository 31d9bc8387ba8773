import type { Command } from "commander";
import { lazily, timeoutOption, wholeNumber } from "./options.ts";

export function addGradeCommand(program: Command): void {
  program
    .command("grade")
    .description("grade a class: one folder for each student")
    .argument("<assignment>")
    .argument("<folder>")
    .option("--core", "leave out the extra checks")
    .option("--format <formats...>", "also write any of: csv json junit html")
    .option("-o, --out <folder>", "where to write them", ".")
    .option(
      "-j, --jobs <number>",
      "submissions at once; one for each processor by default",
      wholeNumber(1, 256),
    )
    .addOption(timeoutOption())
    .action(lazily("grade", () => import("../commands/grade.ts")));
}
