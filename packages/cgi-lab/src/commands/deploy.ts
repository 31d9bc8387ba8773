import { chmodSync, existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { findDataFolder } from "cgi-helper/gateway";
import { Ledger } from "../deploy/ledger.ts";
import { planDeployment, type PlanOptions } from "../deploy/plan.ts";
import { formatFinding } from "../doctor/finding.ts";
import { permissionFindings } from "../doctor/permissions.ts";
import { interpreterFindings } from "../doctor/start-up.ts";
import { makeFolder, replaceFile } from "../files.ts";
import { findApp, findApps } from "../lab.ts";
import { UserError } from "../user-error.ts";

interface DeployOptions extends Partial<PlanOptions> {
  to: string;
  force?: boolean;
  dryRun?: boolean;
}

export async function deploy(names: string[], options: DeployOptions): Promise<void> {
  const { node = process.execPath, force, dryRun } = options;
  if (!/^\/\S+$/.test(node))
    throw new UserError(
      `A #! line needs a full path with no spaces, which "${node}" is not. Give one with --node.`,
    );
  const site = resolve(options.to.replace(/^~(?=\/|$)/, homedir()));
  const apps = names.length > 0 ? names.map(findApp) : findApps();
  const ledger = new Ledger(site);
  const earlier = ledger.untouched();
  const index = join(site, "index.html");
  const keepsIndex =
    !force && !earlier.includes("index.html") && statSync(index, { throwIfNoEntry: false })?.isFile();
  const ownIndex = keepsIndex ? readFileSync(index) : undefined;
  const files = await planDeployment(apps, { ...options, node }, { installed: earlier, ownIndex });
  const dataFolder = findDataFolder(join(site, "cgi-bin", "any.cgi"), { deployed: true });

  console.log(`${dryRun ? "A dry run, which changes nothing, for" : "Deploying to"} ${site}`);
  if (!dryRun) for (const folder of [site, join(site, "cgi-bin")]) prepareFolder(folder);

  const installed: string[] = [];
  for (const { path, content, mode } of files) {
    const state = ledger.compare(path, content);
    if (state === "own" && !force) {
      console.log(`  keep     ${path} (it is your own; --force overwrites it)`);
      if (mode === 0o755) process.exitCode = 1;
      continue;
    }
    console.log(
      `  ${{ new: "install ", same: "same    ", outdated: "update  ", own: "replace " }[state]} ${path}`,
    );
    if (dryRun) continue;
    if (state === "same") chmodSync(join(site, path), mode);
    else replaceFile(join(site, path), content, mode);
    ledger.record(path, content);
    if (mode === 0o755) installed.push(join(site, path));
  }

  for (const path of earlier) {
    if (!path.startsWith("source/") || files.some((file) => file.path === path)) continue;
    console.log(`  remove   ${path} (the index no longer links to it)`);
    if (!dryRun) rmSync(join(site, path));
  }

  console.log(`Data is kept in ${dataFolder}`);
  if (options.debug) console.log("These are debug builds: a crash shows your source to whoever visits.");
  if (dryRun) return;
  makeFolder(dataFolder, 0o700);
  warnOfWhatRemains(installed[0], options.node === undefined);
}

/** Open to the server, and writable by the owner alone, as suEXEC demands. */
function prepareFolder(folder: string): void {
  if (!existsSync(folder)) makeFolder(folder);
  const stats = statSync(folder);
  if (!stats.isDirectory()) throw new UserError(`${folder} is a file, not a folder.`);
  const mode = (stats.mode | 0o711) & 0o5755;
  if (mode !== (stats.mode & 0o7777)) chmodSync(folder, mode);
}

/** What lies outside the site is not ours to change, so it is only named. */
function warnOfWhatRemains(script: string | undefined, isForThisMachine: boolean): void {
  if (!script) return;
  const findings = [...permissionFindings(script), ...(isForThisMachine ? interpreterFindings(script) : [])];
  if (findings.length > 0)
    console.log(["\nA server could still fail on this:", ...findings.map(formatFinding)].join("\n"));
}
