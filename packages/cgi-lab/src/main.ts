import { Command } from "commander";
import { labVersion, projectRoot } from "./base/lab.ts";
import { addAbsentCommands } from "./cli/usage/absent.ts";
import { addCheckCommands } from "./cli/usage/check.ts";
import { addSiteCommands } from "./cli/usage/site.ts";
import { UserError } from "./base/user-error.ts";

/** Runs the command line. `addMore` adds the instructor's commands, which a handout lacks. */
export async function main(addMore = addAbsentCommands): Promise<void> {
  // pnpm runs a script at the root of the project, but paths are meant from where the user stands.
  const { INIT_CWD, npm_lifecycle_script: script } = process.env;
  if (INIT_CWD && script?.includes("bin/cgi-lab.js") && process.cwd() === projectRoot())
    process.chdir(INIT_CWD);

  // A plain exit runs the clean-up that ends scripts and removes working copies.
  process.on("SIGINT", () => process.exit(130));
  process.on("SIGTERM", () => process.exit(143));
  process.on("SIGHUP", () => process.exit(129));

  const program = new Command("cgi-lab")
    .description("Build, serve, deploy and grade CGI programs.")
    .version(labVersion())
    .showHelpAfterError("Add --help to see how it is used.");

  addSiteCommands(program);
  addCheckCommands(program);
  addMore(program);

  try {
    await program.parseAsync();
  } catch (error) {
    const isSystemError = error instanceof Error && "syscall" in error;
    if (!(error instanceof UserError || isSystemError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}
