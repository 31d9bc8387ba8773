import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { findDataFolder } from "cgi-helper/gateway";
import { DEPLOYED_MARK } from "../../run/build/bundle.ts";
import { isInside, parentsOf } from "../../base/files.ts";
import { hasModes } from "../../base/platform.ts";
import { allDataFiles } from "../../base/lab.ts";
import { shellQuote } from "../../base/text.ts";
import { publicHtmlAbove, userdirAccount } from "./account.ts";
import { mendedBy, type Finding } from "./finding.ts";
import { scriptsIn } from "./scripts.ts";

/** Every program that stores through the helper has this name in it. */
export const DATA_FOLDER = "cgi-data";

/** `examined` is the folder that the user named, which counts as served. */
export function dataFindings(script: string, examined: string): Finding[] {
  const text = readFileSync(script, "latin1");
  const deployed = text.includes(DEPLOYED_MARK);
  const served = publicHtmlAbove(script) ?? (deployed ? resolve(script, "../..") : examined);
  const safe = findDataFolder(script, { deployed, documentRoot: served });
  const folder = resolve(process.env.CGI_DATA_DIR || safe);
  const stores = text.includes(DATA_FOLDER);

  const names = [DATA_FOLDER, ...allDataFiles().keys()];
  const inReach = [served, dirname(script)].flatMap((parent) => names.map((name) => join(parent, name)));
  // By real path, so that a folder and a link to it are one problem.
  const exposed = new Map(
    [...inReach, ...(stores ? [folder] : [])]
      .filter((path) => existsSync(path) && isInside(realpathSync(served), realpathSync(path)))
      .map((path) => [realpathSync(path), path]),
  );
  return [
    ...[...exposed.values()].flatMap((path) => webReadable(path, safe, script)),
    ...(stores && hasModes ? unwritable(folder, script) : []),
  ];
}

function webReadable(path: string, safe: string, script: string): Finding[] {
  const about = realpathSync(path);
  const fault = {
    cause: "web-readable data",
    about,
    problem: `${about} lies where a server can hand it out.`,
  };
  const stats = statSync(about);
  const to = shellQuote(safe);
  const mend = (command: (file: string) => string): Finding[] => [
    mendedBy(fault, command, `Move it to ${safe}.`),
  ];

  if (path === safe) return mend((real) => `rm ${to} && mv ${real} ${to}`);
  if (stats.isFile() && hasModes && isOpenedInPlace(path, script)) {
    // Moving it would break that script. Under suEXEC, the script can read what the server cannot.
    return stats.mode & 0o044 ? mend((real) => `chmod 600 ${real}`) : [];
  }
  const make = `mkdir -p -m 700 ${to}`;
  const isDataFolder = stats.isDirectory() && !allDataFiles().has(basename(path));
  const isMergeable = isDataFolder && readdirSync(about).every((name) => !existsSync(join(safe, name)));
  return isMergeable
    ? mend((real) => `${make} && cp -pR ${real}/. ${to}/ && chmod 700 ${to} && rm -r ${real}`)
    : mend((real) => `${make} && mv ${real} ${shellQuote(unusedName(join(safe, basename(path))))}`);
}

/** Whether a script that does not use the helper names this file. */
function isOpenedInPlace(file: string, script: string): boolean {
  return [script, ...scriptsIn(dirname(file))]
    .filter((each) => existsSync(each))
    .map((each) => readFileSync(each, "latin1"))
    .some((text) => text.includes(basename(file)) && !text.includes(DATA_FOLDER));
}

/** Newer data is never overwritten. */
function unusedName(path: string): string {
  return existsSync(path) ? unusedName(`${path}.old`) : path;
}

/** Judged for the script's owner, as whom suEXEC runs it. */
function unwritable(folder: string, script: string): Finding[] {
  const { uid } = statSync(script);
  const account = userdirAccount(script);
  const allows = (path: string, bits: number): boolean => {
    const stats = statSync(path);
    // Outside a home there is no suEXEC, and the folder may rightly be the server's own or shared with its group.
    const inGroup = !account || stats.gid === account.gid;
    const shift = stats.uid === uid || uid === 0 ? 6 : inGroup ? 3 : 0;
    return ((stats.mode >> shift) & bits) === bits;
  };
  const finding = (problem: string, remedy: string): Finding[] => [
    { cause: "unwritable data", about: folder, problem, remedy },
  ];
  const quoted = shellQuote(folder);

  if (!existsSync(folder)) {
    const parent = parentsOf(folder).find((path) => existsSync(path)) ?? "/";
    if (allows(parent, 0o3)) return [];
    return finding(
      `${folder} does not exist, and the script may not make it.`,
      `sudo install -d -m 700 -o ${uid} ${quoted}`,
    );
  }
  if (!statSync(folder).isDirectory())
    return finding(`${folder} is not a folder.`, `mv ${quoted} ${shellQuote(unusedName(folder))}`);
  const files = allows(folder, 0o7) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  const present = files.filter((file) => existsSync(file));
  if (allows(folder, 0o7) && present.every((file) => allows(file, 0o6))) return [];
  const isOwn = [folder, ...present].every((path) => statSync(path).uid === uid);
  const takeBack = isOwn ? "" : `sudo chown -R ${uid} ${quoted} && `;
  return finding(`The script may not write in ${folder}.`, `${takeBack}chmod -R u+rwX ${quoted}`);
}
