import { lazily, timeoutOption, wholeNumber } from "@cgi-lab/cli/internal/cli/usage/options.ts";
import { Option, type Command } from "commander";

/** The commands that come before an assignment goes out. */
export function addAssignmentCommands(program: Command): void {
  program
    .command("verify")
    .description("prove an assignment's solution, starter, mistakes, lesson and handout")
    .argument("<assignment>")
    .option("--seeds <number>", "how many sets of inputs to try", wholeNumber(1, 1000), 3)
    .addOption(timeoutOption())
    .action(lazily("verify", () => import("../commands/verify.ts")));

  program
    .command("handout")
    .description("write the students' own project, or add assignments to it")
    .argument("<assignments...>", "the apps to hand out")
    .requiredOption("--to <folder>", "a new folder, or an earlier handout")
    .option("--by-hand", "give a plain Node program as the starter, without the helper")
    .action(lazily("handout", () => import("../commands/handout.ts")));

  program
    .command("autograder")
    .description("write an assignment's autograder for Gradescope or Classroom 50")
    .argument("<assignment>")
    .addOption(new Option("--for <system>").choices(["gradescope", "classroom50"]).makeOptionMandatory())
    .requiredOption("-o, --out <path>", "Gradescope's zip, or Classroom 50's folder")
    .option("--core", "leave out the extra checks")
    .action(lazily("autograder", () => import("../commands/autograder.ts")));
}
