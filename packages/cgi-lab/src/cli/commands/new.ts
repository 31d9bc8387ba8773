import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { isClutter, makeFolder, replaceFile } from "../../base/files.ts";
import { shellCommand } from "../../run/host/shell.ts";
import {
  COMMAND,
  findApp,
  findApps,
  folderNamed,
  labRoot,
  isInstalled,
  projectRoot,
  type App,
} from "../../base/lab.ts";
import { appFiles } from "../new/app-files.ts";
import { findStarters } from "../../publish/serve/find-starters.ts";
import { starterFiles } from "../new/starter-files.ts";
import { typeSettings } from "../new/types.ts";
import { UserError } from "../../base/user-error.ts";

export async function create(name: string, { assignment }: { assignment?: string }): Promise<void> {
  if (assignment === undefined) createApp(name);
  else await createStarter(folderNamed(name), findApp(assignment));
}

async function createStarter(folder: string, app: App): Promise<void> {
  const files = await starterFiles(app);
  // A relative path leads on from where a folder really is, not from a link to it.
  makeFolder(folder);
  writeInto(folder, { ...files, "tsconfig.json": typeSettings(realpathSync(folder)) });
  const check = shellCommand({
    lines: [[...COMMAND.split(" "), "check", app.name, relative(".", folder) || ".", "--watch"]],
  });
  console.log(`See how far you are with: ${check}`);

  const served = findStarters().find((starter) => realpathSync(starter.folder) === realpathSync(folder));
  const serveThere = shellCommand({
    folder,
    lines: [["node", join(labRoot, "packages/cgi-lab/bin/cgi-lab.js"), "serve"]],
  });
  console.log(
    served
      ? `For its page, run ${COMMAND} serve, and open /cgi-bin/${served.name}.cgi`
      : `For its page, run: ${serveThere}`,
  );
}

function createApp(name: string): void {
  if (!/^[a-z][a-z\d-]{0,39}$/.test(name)) {
    throw new UserError(
      `"${name}" cannot name an app: it goes into a URL. Use small letters, digits and hyphens, such as my-app.`,
    );
  }
  const taken = ["cgi-lab", "cgi-helper", "dice-roller", ...findApps().map((app) => app.name)];
  if (taken.includes(name)) throw new UserError(`The name ${name} is taken.`);
  const folder = join(projectRoot(), "apps", name);
  writeInto(folder, { ...appFiles(name), ...(isInstalled && { "tsconfig.json": typeSettings(folder) }) });
  console.log(`Run ${COMMAND} serve, and open /cgi-bin/${name}.cgi`);
  console.log(`Test it with: ${isInstalled ? `${COMMAND} check ${name}` : `pnpm --filter ${name} test`}`);
}

function writeInto(folder: string, files: Record<string, string>): void {
  if (existsSync(folder) && !readdirSync(folder).every(isClutter)) {
    throw new UserError(`${folder} already has files in it. Choose a new folder.`);
  }
  for (const [path, content] of Object.entries(files)) {
    replaceFile(join(folder, path), content);
    console.log(`Made ${relative(".", join(folder, path))}`);
  }
}
