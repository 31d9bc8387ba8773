import { existsSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isClutter, isInside, replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import {
  findApp,
  folderNamed,
  HANDOUT_LEDGER,
  labRoot,
  projectRoot,
} from "@cgi-lab/cli/internal/base/lab.ts";
import { Ledger } from "@cgi-lab/cli/internal/base/ledger.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { modeFor } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { LOCKFILE, lockfileFor } from "../handout/lockfile.ts";
import { assignmentsAmong, planHandout } from "../handout/plan.ts";
import { PACKED } from "../handout/tools.ts";
import { mergedSettings } from "../handout/project-files.ts";

export async function handout(
  names: string[],
  { to, byHand }: { to: string; byHand?: boolean },
): Promise<void> {
  const folder = folderNamed(to);
  const apps = [...new Set(names.map((name) => findApp(name).name))].map(findApp);
  refuseUnfit(folder);
  const ledger = new Ledger(folder, HANDOUT_LEDGER);
  const earlier = ledger.recorded();
  const { files, starters, tools, censored } = await planHandout(apps, earlier, byHand);

  // First, since a file that cannot be read must stop the renewal before it has changed anything.
  const changed = [...files.keys()].filter((path) => ledger.compare(path, files.get(path) ?? "") === "own");
  const merged = mergedSettings(folder, changed, files);
  for (const [path, content] of files) {
    // A student who removed the starter is writing in another language.
    const wasRemoved = starters.includes(path) && earlier.includes(path) && !existsSync(join(folder, path));
    if (!changed.includes(path) && !wasRemoved) ledger.install(path, content, modeFor(content));
  }
  // Not through the ledger, so that they still count as the student's next time.
  for (const [path, content] of merged) replaceFile(join(folder, path), content);

  // An earlier assignment stays as it was handed out, unless it is named again.
  const isRenewed = (path: string): boolean =>
    !path.startsWith("apps/") || apps.some(({ name }) => path.startsWith(`apps/${name}/`));
  // Its lesson may show a picture from elsewhere.
  const isPicture = (path: string): boolean =>
    /^(docs|public_html)\/.*\.(png|jpe?g|gif|svg|webp)$/i.test(path);
  for (const path of ledger.untouched())
    if (!files.has(path) && isRenewed(path) && !isPicture(path)) ledger.removeWithFolders(path);
  removeUnpackedTools(folder);
  const { lockfile, unpinned } = lockfileFor(folder, tools);
  replaceFile(join(folder, LOCKFILE), lockfile);

  for (const path of censored) console.log(`Left a quote of a solution out of ${path}`);
  for (const path of changed)
    console.log(
      `Kept ${path}, which was changed there${merged.has(path) ? ", and renewed the course's settings in it" : ""}.`,
    );
  if (unpinned.length > 0)
    console.log(
      `The lockfile lacks ${unpinned.join(", ")}. Run pnpm install in the handout to add what it lacks.`,
    );
  const all = new Set([...assignmentsAmong(ledger.recorded()), ...apps.map(({ name }) => name)]);
  console.log(`${folder} now holds ${[...all].join(", ")}. Its README.md tells students how to start.`);
}

/** The second release gave out the tools as source. Once that is gone, only what pnpm put beside it is left. */
function removeUnpackedTools(folder: string): void {
  const holds = (path: string): string | undefined =>
    existsSync(join(folder, path)) ? readdirSync(join(folder, path)).join() : undefined;
  for (const path of PACKED)
    if (holds(path) === "node_modules") rmSync(join(folder, path), { recursive: true });
  if (holds("packages") === "") rmdirSync(join(folder, "packages"));
}

/** Above all a clone of the course, which holds the solutions and their history. */
function refuseUnfit(folder: string): void {
  const sources = [labRoot, projectRoot()].flatMap((root) =>
    ["apps", "packages", "public_html"].map((name) => join(root, name)),
  );
  const source = sources.find((path) => isInside(path, folder));
  if (source) throw new UserError(`A handout cannot lie inside ${source}. Choose another folder.`);
  if (
    existsSync(folder) &&
    !existsSync(join(folder, HANDOUT_LEDGER)) &&
    !readdirSync(folder).every(isClutter)
  )
    throw new UserError(`${folder} has files in it, and is not a handout. Choose a new or empty folder.`);
}
