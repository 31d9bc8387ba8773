import { Command } from "commander";
import { labRoot, labVersion } from "./base/lab.ts";
import { addCheckCommand } from "./cli/usage/check.ts";
import { addSiteCommands } from "./cli/usage/site.ts";
import { UserError } from "./base/user-error.ts";

/** Runs the command line. `addMore` adds the commands of another package. */
export async function main(addMore?: (program: Command) => void): Promise<void> {
  // pnpm runs a script at the root of the project, but paths are meant from where the user stands.
  const { INIT_CWD, npm_lifecycle_script: script } = process.env;
  if (INIT_CWD && script?.includes("bin/cgi-lab.js") && process.cwd() === labRoot) process.chdir(INIT_CWD);

  // A plain exit runs the clean-up that ends scripts and removes working copies.
  process.on("SIGINT", () => process.exit(130));
  process.on("SIGTERM", () => process.exit(143));
  process.on("SIGHUP", () => process.exit(129));

  const program = new Command("cgi-lab")
    .description("Build, serve, deploy and grade CGI programs.")
    .version(labVersion())
    .showHelpAfterError("Add --help to see how it is used.");

  addSiteCommands(program);
  addCheckCommand(program);
  addMore?.(program);

  try {
    await program.parseAsync();
  } catch (error) {
    const isSystemError = error instanceof Error && "syscall" in error;
    if (!(error instanceof UserError || isSystemError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}
