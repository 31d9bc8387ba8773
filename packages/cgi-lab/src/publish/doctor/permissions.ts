import { lstatSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { isInside, parentsOf } from "../../base/files.ts";
import { hasModes } from "../../base/platform.ts";
import { shellQuote } from "../../base/text.ts";
import { accountOf, publicHtmlAbove, siteOwner, userdirAccount } from "./account.ts";
import type { Finding } from "./finding.ts";
import { reachFindings } from "./reach.ts";

/** The lowest user and group that Debian's suEXEC will become. */
const LOWEST_ID = 100;

/** What suEXEC demands of a script and its folder, and what any server needs in order to reach them. */
export function permissionFindings(script: string): Finding[] {
  if (!hasModes) return [];
  const uid = siteOwner(script);
  return [
    ...linkFindings(script),
    ...[script, dirname(script)].flatMap((path) => [...writableFindings(path), ...ownerFindings(path, uid)]),
    ...setuidFindings(script),
    ...accountFindings(script),
    ...reachFindings(script),
  ];
}

function linkFindings(script: string): Finding[] {
  const site = publicHtmlAbove(script);
  const leadsOut = (folder: string): boolean =>
    site !== undefined && isInside(site, folder) && !isInside(realpathSync(site), realpathSync(folder));
  const wayOut = leadsOut(dirname(script)) ? parentsOf(script).findLast(leadsOut) : undefined;
  return [
    ...(wayOut ? [link(wayOut, `${wayOut} is a link out of public_html, which suEXEC refuses.`)] : []),
    ...(lstatSync(script).isSymbolicLink()
      ? [link(script, "It is a symbolic link, which suEXEC refuses.")]
      : []),
  ];
}

function link(path: string, problem: string): Finding {
  const remedy = `rm ${shellQuote(path)} && cp -pR ${shellQuote(realpathSync(path))} ${shellQuote(path)}`;
  return { cause: "symbolic link", about: path, problem, remedy };
}

function writableFindings(path: string): Finding[] {
  if (!(statSync(path).mode & 0o022)) return [];
  const problem = `${path} is writable by its group or by others, which suEXEC refuses.`;
  return [{ cause: "writable by others", about: path, problem, remedy: `chmod go-w ${shellQuote(path)}` }];
}

function ownerFindings(path: string, uid: number): Finding[] {
  const stats = statSync(path);
  const gid = accountOf(uid)?.gid;
  if (stats.uid === uid && stats.gid === (gid ?? stats.gid)) return [];
  const problem = `${path} belongs to ${stats.uid}:${stats.gid}, and suEXEC wants the site's own user and group.`;
  const remedy = `${stats.uid === uid ? "" : "sudo "}chown ${uid}:${gid ?? ""} ${shellQuote(path)}`;
  return [{ cause: "owner", about: path, problem, remedy }];
}

function setuidFindings(script: string): Finding[] {
  if (!(statSync(script).mode & 0o6000)) return [];
  const problem = "It has the setuid or setgid bit, which suEXEC refuses.";
  return [{ cause: "setuid", about: script, problem, remedy: `chmod ug-s ${shellQuote(script)}` }];
}

function accountFindings(script: string): Finding[] {
  const account = userdirAccount(script);
  if (!account || Math.min(account.uid, account.gid) >= LOWEST_ID) return [];
  const { name, uid, gid, home = "" } = account;
  const problem = `${name} is ${uid}:${gid}, and suEXEC refuses a user or a primary group below ${LOWEST_ID}. Only an administrator can change that.`;
  const remedy =
    uid < LOWEST_ID
      ? "Move the site to an ordinary user's account."
      : `sudo usermod -g users ${shellQuote(name)} && sudo chgrp -R users ${shellQuote(`${home}/public_html/`)}`;
  return [{ cause: "system account", about: home, problem, remedy }];
}
