import { Option, type Command } from "commander";
import { lazily, timeoutOption } from "./options.ts";

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("run an assignment's checks on a solution in any language")
    .argument("<assignment>")
    .argument(
      "[path]",
      "a program, a folder, or the URL of a deployed script; the course's own app by default",
    )
    .option("--core", "leave out the extra checks")
    .option("--watch", "run again on save")
    .addOption(seedOption())
    .option("--replay <sentence>", "show one check, with all its requests and responses")
    .addOption(new Option("--format <format>").choices(["text", "gradescope"]).default("text"))
    .option("-o, --out <file>", "where --format gradescope writes", "results.json")
    .addOption(timeoutOption())
    .action(lazily("check", () => import("../commands/check.ts")));
}

export function seedOption(): Option {
  return new Option("--seed <seed>", "draw the checks' inputs from this, to repeat a mark").argParser(
    (seed) => seed.trim(),
  );
}
