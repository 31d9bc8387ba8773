import { Option, type Command } from "commander";
import { lazily, timeoutOption } from "./options.ts";

export function addCheckCommands(program: Command): void {
  program
    .command("check")
    .description("run an assignment's checks on a solution in any language")
    .argument("<assignment>")
    .argument(
      "[path]",
      "a program, a folder, or the URL of a deployed script; the work in apps/NAME by default",
    )
    .option("--core", "leave out the extra checks")
    .option("--watch", "run again on save")
    .addOption(seedOption())
    .option("--replay <sentence>", "show one check, with all its requests and responses")
    .addOption(new Option("--format <format>").choices(["text", "gradescope"]).default("text"))
    .option("-o, --out <file>", "where --format gradescope writes", "results.json")
    .addOption(timeoutOption())
    .action(lazily("check", () => import("../commands/check.ts")));

  program
    .command("test")
    .description("run your own tests and the checks, for the app whose folder you are in, or for all")
    .argument("[words...]", "run only Vitest, with these arguments")
    .allowUnknownOption()
    .action(lazily("test", () => import("../commands/test.ts")));

  program
    .command("handin")
    .description("zip your work for an assignment, and mark that zip")
    .argument("<assignment>")
    .addOption(timeoutOption())
    .action(lazily("handin", () => import("../commands/handin.ts")));
}

export function seedOption(): Option {
  return new Option("--seed <seed>", "draw the checks' inputs from this, to repeat a mark").argParser(
    (seed) => seed.trim(),
  );
}
