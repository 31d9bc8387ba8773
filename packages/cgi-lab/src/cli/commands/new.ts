import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { isClutter, isInside, makeFolder, replaceFile } from "../../base/files.ts";
import { shellCommand } from "../../run/host/shell.ts";
import {
  COMMAND,
  findApp,
  findAppsAndAssignments,
  folderNamed,
  labRoot,
  isWorkspace,
  projectRoot,
  type App,
} from "../../base/lab.ts";
import { appFiles } from "../new/app-files.ts";
import { findStarters } from "../../publish/serve/find-starters.ts";
import { lessonOf, modeFor, starterFiles } from "../new/starter-files.ts";
import { typeSettings } from "../../run/build/type-settings.ts";
import { UserError } from "../../base/user-error.ts";

const ENTRY = join(labRoot, "packages/cgi-lab/bin/cgi-lab.js");

interface NewOptions {
  assignment?: string;
  byHand?: boolean;
}

export async function create(name: string, { assignment, byHand }: NewOptions): Promise<void> {
  if (assignment === undefined) createApp(name, byHand);
  else await createStarter(folderNamed(name), findApp(assignment), byHand);
}

async function createStarter(folder: string, app: App, byHand?: boolean): Promise<void> {
  // Outside the project, no package manager finds the command.
  const command = isInside(projectRoot(), folder) ? COMMAND.split(" ") : ["node", ENTRY];
  const checkCommand = shellCommand({ lines: [[...command, "check", app.name, "."]] });
  const starter = await starterFiles(app, { byHand, main: `${app.name}.ts`, checkCommand });
  const lesson = lessonOf(app);
  const pictures = readdirSync(app.folder)
    .filter((file) => /\.(svg|png|jpe?g)$/i.test(file) && lesson.includes(file))
    .map((file) => [file, readFileSync(join(app.folder, file))] as const);
  // A relative path leads on from where a folder really is, not from a link to it.
  makeFolder(folder);
  writeInto(folder, {
    "tsconfig.json": typeSettings(realpathSync(folder)),
    "README.md": `> Write your program in this folder, and not in apps/${app.name}. Check it with \`${checkCommand}\`.\n\n${lesson}`,
    ...Object.fromEntries([...pictures, ...starter]),
  });
  const check = shellCommand({
    lines: [[...COMMAND.split(" "), "check", app.name, relative(".", folder) || ".", "--watch"]],
  });
  console.log(`See how far you are with: ${check}`);

  const served = findStarters().find((starter) => realpathSync(starter.folder) === realpathSync(folder));
  const serveThere = shellCommand({
    folder,
    lines: [["node", ENTRY, "serve"]],
  });
  console.log(
    served
      ? `For its page, start ${COMMAND} serve anew, and open /cgi-bin/${served.name}.cgi`
      : `For its page, run: ${serveThere}`,
  );
}

function createApp(name: string, byHand?: boolean): void {
  if (!/^[a-z][a-z\d-]{0,39}$/.test(name)) {
    throw new UserError(
      `"${name}" cannot name an app: it goes into a URL. Use small letters, digits and hyphens, such as my-app.`,
    );
  }
  const taken = ["cgi-lab", "cgi-helper", "dice-roller", ...findAppsAndAssignments().map((app) => app.name)];
  if (taken.includes(name)) throw new UserError(`The name ${name} is taken.`);
  const folder = join(projectRoot(), "apps", name);
  writeInto(folder, {
    ...appFiles(name, byHand),
    ...(!isWorkspace && { "tsconfig.json": typeSettings(folder) }),
  });
  console.log(`Run ${COMMAND} serve, and open /cgi-bin/${name}.cgi`);
  console.log(`Test it with: ${!isWorkspace ? `${COMMAND} check ${name}` : `pnpm --filter ${name} test`}`);
}

function writeInto(folder: string, files: Record<string, string | Buffer>): void {
  if (existsSync(folder) && !readdirSync(folder).every(isClutter)) {
    throw new UserError(`${folder} already has files in it. Choose a new folder.`);
  }
  for (const [path, content] of Object.entries(files)) {
    replaceFile(join(folder, path), content, modeFor(content));
    console.log(`Made ${relative(".", join(folder, path))}`);
  }
}
