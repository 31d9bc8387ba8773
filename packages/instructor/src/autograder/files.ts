import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { asJson } from "@cgi-lab/cli/internal/base/manifest.ts";
import { removeTemporaryFolder, temporaryFolder } from "@cgi-lab/cli/internal/base/temporary-folder.ts";
import type { Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { assignmentFiles } from "../handout/assignment-files.ts";
import { LOCKFILE, lockfileFor, pinnedPnpm } from "../handout/lockfile.ts";
import { packTools } from "../handout/tools.ts";
import { graderProgram, studentRunner, type System } from "./programs.ts";

export type { System };

/** The one file that holds the checks, the hidden ones too. */
export const GRADER = "grader.mjs";

/** Ubuntu's names for the interpreters, and for the modules that CGI programs commonly use. */
const INTERPRETERS = [
  ...["perl", "libcgi-pm-perl", "libdbd-sqlite3-perl", "python3", "ruby", "tcl"],
  ...["php-cgi", "php-mbstring", "php-sqlite3", "g++", "make"],
];

/** Every file of an autograder. Each is there by name, so nothing else in the app's folder can slip in. */
export async function autograderFiles(app: App, system: System, coreOnly = false): Promise<Files> {
  const pnpm = pinnedPnpm();
  const template = (name: string): [string, string] => [
    name,
    readFileSync(join(import.meta.dirname, "template", name), "utf8")
      .replaceAll("\r", "")
      .replace("{{interpreters}}", INTERPRETERS.join(" "))
      .replace("{{pnpm}}", pnpm),
  ];
  // The lesson gives a failure its link, and the manifest names the data files and the starter.
  const described = [...(await assignmentFiles(app))].filter(([path]) =>
    ["README.md", "package.json"].some((name) => path === `apps/${app.name}/${name}`),
  );
  const own: [string, string][] =
    system === "gradescope"
      ? [template("setup.sh"), template("run_autograder"), ["student-runner.mjs", await studentRunner()]]
      : [template("autograder.py"), ["runtime.json", asJson({ node: "22", apt: INTERPRETERS })]];
  return new Map([
    ...own,
    [GRADER, await graderProgram(app, system, coreOnly)],
    ...described,
    ...project(pnpm),
  ]);
}

/** What pnpm installs: the tools as a handout has them, with the course's versions of their libraries. */
function project(packageManager: string): Files {
  const tools = packTools(new Map());
  const dependencies = { "cgi-lab": `file:${tools.path}`, esbuild: tools.libraries.esbuild };
  const settings = new Map([
    ["package.json", asJson({ name: "autograder", private: true, packageManager, dependencies })],
    ["pnpm-workspace.yaml", "allowBuilds:\n  esbuild: true\n"],
  ]);
  const folder = temporaryFolder();
  mkdirSync(join(folder, "apps"));
  for (const [path, text] of settings) writeFileSync(join(folder, path), text);
  const { lockfile } = lockfileFor(folder, tools);
  removeTemporaryFolder(folder);
  return new Map<string, string | Buffer>([...settings, [LOCKFILE, lockfile], [tools.path, tools.bytes]]);
}
