import type { Command } from "commander";
import { lazily, timeoutOption, wholeNumber } from "./options.ts";

/** The commands that make a site and put it on a server. */
export function addSiteCommands(program: Command): void {
  program
    .command("build")
    .description("build apps, or a single .ts file, into executables")
    .argument("[targets...]", "app names, app folders or files; all apps by default")
    .option("--debug", "make a crash show the TypeScript source to the visitor")
    .option("-o, --out <path>", "where to write the one executable")
    .action(lazily("build", () => import("../commands/build.ts")));

  program
    .command("serve")
    .description("build, then serve public_html on this machine, and rebuild on save")
    .option("-p, --port <number>", "8080 or the next free one by default; 0 for any", wholeNumber(0, 65_535))
    .addOption(timeoutOption())
    .action(lazily("serve", () => import("../commands/serve.ts")));

  program
    .command("new")
    .description("make a new app, or a starter for an assignment")
    .argument("<name>", "the app's name; with --assignment, the folder to make")
    .option("--assignment <name>", "the assignment to start")
    .option("--by-hand", "start from a plain Node program, without the helper")
    .action(lazily("create", () => import("../commands/new.ts")));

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
    .action(lazily("deploy", () => import("../commands/deploy.ts")));

  program
    .command("doctor")
    .description("find out why a script in any language would fail on a server")
    .argument("<path>", "a script, or a folder of them")
    .addOption(timeoutOption())
    .action(lazily("doctor", () => import("../commands/doctor.ts")));
}
