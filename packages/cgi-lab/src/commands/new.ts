import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { isClutter, replaceFile } from "../files.ts";
import { findApp, findApps, isInstalled, projectRoot } from "../lab.ts";
import { appFiles } from "../new/app-files.ts";
import { starterFiles } from "../new/starter-files.ts";
import { shellQuote } from "../text.ts";
import { UserError } from "../user-error.ts";

const COMMAND = isInstalled ? "npx cgi-lab" : "pnpm cgi-lab";

export async function create(name: string, { assignment }: { assignment?: string }): Promise<void> {
  if (assignment !== undefined) {
    const app = findApp(assignment);
    writeInto(resolve(name), await starterFiles(app));
    console.log(`See how far you are with: ${COMMAND} check ${app.name} ${shellQuote(name)} --watch`);
    return;
  }

  if (!/^[a-z][a-z\d-]{0,39}$/.test(name)) {
    throw new UserError(
      `"${name}" cannot name an app: it goes into a URL. Use small letters, digits and hyphens, such as my-app.`,
    );
  }
  const taken = ["cgi-lab", "cgi-helper", "dice-roller", ...findApps().map((app) => app.name)];
  if (taken.includes(name)) throw new UserError(`The name ${name} is taken.`);
  writeInto(join(projectRoot(), "apps", name), appFiles(name, !isInstalled));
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
