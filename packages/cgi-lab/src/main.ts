import { Command, InvalidArgumentError, Option } from "commander";
import { labRoot, labVersion } from "./lab.ts";
import { UserError } from "./user-error.ts";

// pnpm runs a script at the root of the project, but paths are meant from where the user stands.
const { INIT_CWD, npm_lifecycle_script: script } = process.env;
if (INIT_CWD && script?.includes("bin/cgi-lab.js") && process.cwd() === labRoot) process.chdir(INIT_CWD);

// A plain exit runs the clean-up that ends scripts and removes working copies.
process.on("SIGINT", () => process.exit(130));
process.on("SIGTERM", () => process.exit(143));
process.on("SIGHUP", () => process.exit(129));

/** Loads a command only when it runs, so that none waits for another's libraries. */
function lazily<Name extends string>(
  name: Name,
  load: () => Promise<Record<Name, (...args: never[]) => unknown>>,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    await (await load())[name](...(args as never[]));
  };
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function timeoutOption(): Option {
  return new Option("--timeout <seconds>", "when to give up on a script")
    .argParser(wholeNumber(1, 3600))
    .default(10);
}

const program = new Command("cgi-lab")
  .description("Build, serve, deploy and grade CGI programs.")
  .version(labVersion())
  .showHelpAfterError("Add --help to see how it is used.");

program
  .command("build")
  .description("build apps, or a single .ts file, into executables")
  .argument("[targets...]", "app names, app folders or files; all apps by default")
  .option("--debug", "make a crash show the TypeScript source to the visitor")
  .option("-o, --out <path>", "where to write the one executable")
  .action(lazily("build", () => import("./commands/build.ts")));

program
  .command("serve")
  .description("build, then serve public_html on this machine, and rebuild on save")
  .option("-p, --port <number>", "8080 or the next free one by default; 0 for any", wholeNumber(0, 65_535))
  .addOption(timeoutOption())
  .action(lazily("serve", () => import("./commands/serve.ts")));

program
  .command("new")
  .description("make a new app, or a starter for an assignment")
  .argument("<name>", "the app's name; with --assignment, the folder to make")
  .option("--assignment <name>", "the assignment to start")
  .action(lazily("create", () => import("./commands/new.ts")));

program
  .command("deploy")
  .description("install the executables and the static pages on a web host")
  .argument("[apps...]", "all apps by default")
  .option("--to <folder>", "the served folder", "~/public_html")
  .option("--node <path>", "where node is on the host; the running one by default")
  .option("--debug", "make a crash show the TypeScript source to the visitor")
  .option("--fastcgi", "install each app as NAME.fcgi too, and link the pages to those")
  .option("--htaccess", "add a .htaccess that switches CGI on in cgi-bin")
  .option("--force", "overwrite files of your own")
  .option("--dry-run", "say what would be done, and do nothing")
  .action(lazily("deploy", () => import("./commands/deploy.ts")));

program
  .command("doctor")
  .description("find out why a script in any language would fail on a server")
  .argument("<path>", "a script, or a folder of them")
  .addOption(timeoutOption())
  .action(lazily("doctor", () => import("./commands/doctor.ts")));

program
  .command("check")
  .description("run an assignment's checks on a solution in any language")
  .argument("<assignment>")
  .argument("[path]", "an executable, a .ts file or a folder; the course's own app by default")
  .option("--core", "leave out the extra checks")
  .option("--watch", "run again on save")
  .addOption(new Option("--format <format>").choices(["text", "gradescope"]).default("text"))
  .option("-o, --out <file>", "where --format gradescope writes", "results.json")
  .addOption(timeoutOption())
  .action(lazily("check", () => import("./commands/check.ts")));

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
  .action(lazily("grade", () => import("./commands/grade.ts")));

try {
  await program.parseAsync();
} catch (error) {
  const isSystemError = error instanceof Error && "syscall" in error;
  if (!(error instanceof UserError || isSystemError)) throw error;
  console.error(error.message);
  process.exit(1);
}
