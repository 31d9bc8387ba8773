import {
  chmodSync,
  existsSync,
  lstatSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { findDataFolder } from "cgi-helper/gateway";
import { siteFolder } from "../../publish/site/build.ts";
import { buildable } from "../../publish/site/buildable.ts";
import { renewCodeCache } from "../../publish/deploy/code-cache.ts";
import type { Present } from "../../publish/deploy/pages.ts";
import { planDeployment, type PlanOptions } from "../../publish/deploy/plan.ts";
import { asServerNamesIt } from "../../publish/doctor/account.ts";
import { formatFinding } from "../../publish/doctor/finding.ts";
import { permissionFindings } from "../../publish/doctor/permissions.ts";
import { interpreterFindings } from "../../publish/doctor/start-up.ts";
import { makeFolder } from "../../base/files.ts";
import { hasModes } from "../../base/platform.ts";
import { findApp, findApps, folderNamed } from "../../base/lab.ts";
import { Ledger } from "../../base/ledger.ts";
import { INDEX } from "../../publish/site/index-page.ts";
import { writtenPages } from "../../publish/site/pages.ts";
import { UserError } from "../../base/user-error.ts";

interface DeployOptions extends Partial<PlanOptions> {
  to: string;
  force?: boolean;
  dryRun?: boolean;
}

const VERBS = { new: "install", same: "same", outdated: "update", own: "replace" };

const FOR_A_UNIX_HOST = `This machine has no file modes, so none were set. Upload the folder in binary mode, and run this in it on the host:
  chmod 755 . cgi-bin cgi-bin/*cgi`;

export async function deploy(names: string[], options: DeployOptions): Promise<void> {
  const { force, dryRun } = options;
  const node = nodeOnHost(options.node);
  const site = asServerNamesIt(folderNamed(options.to));
  const named = [...new Set(names)].map(findApp);
  const apps = buildable(names.length > 0 ? named : findApps());
  if (apps.length < named.length) process.exitCode = 1;
  const ledger = new Ledger(site, ".cgi-lab-deployed");
  // The served folder may be the project's own public_html, or a link to it. Its pages are then the only copy.
  const originals = isSameFolder(site, siteFolder()) ? [...writtenPages(site).keys()] : [];
  const installed = ledger.untouched().filter((path) => !originals.includes(path));
  const { files, leftOut } = await planDeployment(
    apps,
    { ...options, node },
    presentIn(site, installed, force),
  );

  console.log(`${dryRun ? "A dry run, which changes nothing, for" : "Deploying to"} ${site}`);
  if (!dryRun) for (const folder of [site, join(site, "cgi-bin")]) prepareFolder(folder);

  let script: string | undefined;
  for (const { path, content, mode } of files.filter((file) => !originals.includes(file.path))) {
    const state = ledger.compare(path, content);
    if (state === "own" && !force) {
      report("keep", path, "it is your own; --force overwrites it");
      if (mode === 0o755) process.exitCode = 1;
      continue;
    }
    report(VERBS[state], path);
    if (dryRun) continue;
    ledger.install(path, content, mode);
    if (node !== undefined && path.endsWith(".cgi")) renewCodeCache(join(site, path), node);
    if (mode === 0o755) script ??= join(site, path);
  }
  for (const [path, reason] of leftOut) {
    report(installed.includes(path) ? "remove" : "skip", path, reason);
    if (installed.includes(path) && !dryRun) ledger.remove(path);
  }

  if (options.debug) console.log("These are debug builds: a crash shows your source to whoever visits.");
  if (!hasModes) {
    console.log(FOR_A_UNIX_HOST);
    if (node === undefined)
      console.log("The scripts look for node on the server's PATH. If it lies elsewhere, give --node.");
    return;
  }
  const dataFolder = findDataFolder(join(site, "cgi-bin", "any.cgi"), { deployed: true, home: homedir() });
  console.log(`Data is kept in ${dataFolder}`);
  if (dryRun) return;
  makeFolder(dataFolder, 0o700);
  if (script) warnOfWhatRemains(script, options.node === undefined);
}

/** Undefined where the running Node says nothing of the host's. */
function nodeOnHost(given: string | undefined): string | undefined {
  const node = given ?? (hasModes ? process.execPath : undefined);
  if (node === undefined || /^\/\S+$/.test(node)) return node;
  throw new UserError(
    `A #! line needs a full path with no spaces, which "${node}" is not. Give the host's with --node.`,
  );
}

function presentIn(site: string, installed: string[], force = false): Present {
  const has = (path: string): boolean =>
    statSync(join(site, path), { throwIfNoEntry: false })?.isFile() ?? false;
  const keepsIndex = !force && !installed.includes(INDEX) && has(INDEX);
  return { installed, has, ownIndex: keepsIndex ? readFileSync(join(site, INDEX)) : undefined };
}

function isSameFolder(one: string, other: string): boolean {
  return existsSync(one) && existsSync(other) && realpathSync.native(one) === realpathSync.native(other);
}

function report(verb: string, path: string, reason?: string): void {
  console.log(`  ${verb.padEnd(8)} ${path}${reason ? ` (${reason})` : ""}`);
}

/** Open to the server, and writable by the owner alone, as suEXEC demands. */
function prepareFolder(folder: string): void {
  if (!existsSync(folder) && lstatSync(folder, { throwIfNoEntry: false }))
    throw new UserError(`${folder} is a link to ${readlinkSync(folder)}, which does not exist.`);
  makeFolder(folder);
  const stats = statSync(folder);
  if (!stats.isDirectory()) throw new UserError(`${folder} is a file, not a folder.`);
  const mode = (stats.mode | 0o711) & 0o5755;
  if (hasModes && mode !== (stats.mode & 0o7777)) chmodSync(folder, mode);
}

/** What lies outside the site is not ours to change, so it is only named. */
function warnOfWhatRemains(script: string, isForThisMachine: boolean): void {
  const findings = [...permissionFindings(script), ...(isForThisMachine ? interpreterFindings(script) : [])];
  if (findings.length > 0)
    console.log(["\nA server could still fail on this:", ...findings.map(formatFinding)].join("\n"));
}
