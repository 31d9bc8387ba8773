import type { Command } from "commander";
import { COMMAND } from "../../base/lab.ts";
import { UserError } from "../../base/user-error.ts";

/** In a handout, these say whose they are, where "unknown command" would look like a fault. */
export function addAbsentCommands(program: Command): void {
  for (const name of ["verify", "handout", "autograder", "grade", "review"]) {
    program
      .command(name, { hidden: true })
      .argument("[anything...]")
      .allowUnknownOption()
      .helpOption(false)
      .action(() => {
        throw new UserError(
          `${name} is the instructor's command, and a handout comes without it. To mark and zip your own work: ${COMMAND} handin NAME`,
        );
      });
  }
}
