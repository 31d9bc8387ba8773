import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isClutter, isInside } from "@cgi-lab/cli/internal/base/files.ts";
import { starterPath } from "../handout/assignment-files.ts";
import { assignmentsAmong, planHandout } from "../handout/plan.ts";
import { findApp, folderNamed, labRoot, projectRoot } from "@cgi-lab/cli/internal/base/lab.ts";
import { Ledger } from "@cgi-lab/cli/internal/base/ledger.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";

const LEDGER = ".cgi-lab-handout";

export async function handout(names: string[], { to }: { to: string }): Promise<void> {
  const folder = folderNamed(to);
  const apps = [...new Set(names.map((name) => findApp(name).name))].map(findApp);
  refuseUnfit(folder);
  const ledger = new Ledger(folder, LEDGER);
  const earlier = ledger.recorded();
  const { files, censored } = await planHandout(apps, earlier);

  // An earlier assignment stays as it was handed out, unless it is named again.
  const isRenewed = (path: string): boolean =>
    !path.startsWith("apps/") || apps.some(({ name }) => path.startsWith(`apps/${name}/`));
  const starters = apps.map(({ name }) => starterPath(name));
  const kept: string[] = [];
  for (const [path, content] of files) {
    const state = ledger.compare(path, content);
    // A student who removed the starter is writing in another language.
    const wasRemoved = state === "new" && starters.includes(path) && earlier.includes(path);
    if (state === "own") kept.push(path);
    else if (!wasRemoved) ledger.install(path, content, path.endsWith("/bin/cgi-lab.js") ? 0o755 : 0o644);
  }
  for (const path of ledger.untouched()) if (!files.has(path) && isRenewed(path)) ledger.remove(path);

  for (const path of censored) console.log(`Left a quote of a solution out of ${path}`);
  for (const path of kept) console.log(`Kept ${path}, which was changed there.`);
  const all = new Set([...assignmentsAmong(ledger.recorded()), ...apps.map(({ name }) => name)]);
  console.log(`${folder} now holds ${[...all].join(", ")}. Its README.md tells students how to start.`);
}

/** Above all a clone of the course, which holds the solutions and their history. */
function refuseUnfit(folder: string): void {
  const sources = [labRoot, projectRoot()].flatMap((root) =>
    ["apps", "packages", "public_html"].map((name) => join(root, name)),
  );
  const source = sources.find((path) => isInside(path, folder));
  if (source) throw new UserError(`A handout cannot lie inside ${source}. Choose another folder.`);
  if (existsSync(folder) && !existsSync(join(folder, LEDGER)) && !readdirSync(folder).every(isClutter))
    throw new UserError(`${folder} has files in it, and is not a handout. Choose a new or empty folder.`);
}
