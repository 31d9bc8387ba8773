import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { findDataFolder } from "cgi-helper/gateway";
import { DEPLOYED_MARK } from "../build/bundle.ts";
import { isInside, parentsOf } from "../files.ts";
import { shellQuote } from "../text.ts";
import type { Finding } from "./finding.ts";
import { publicHtmlAbove } from "./permissions.ts";

const DATA_NAMES = ["cgi-data", "access_count.dat", "visitors.dat", "visitors.num", "chatfile"];

/** `examined` is the folder that the user named, which counts as served. */
export function dataFindings(script: string, examined: string): Finding[] {
  const text = readFileSync(script, "latin1");
  const deployed = text.includes(DEPLOYED_MARK);
  const served = publicHtmlAbove(script) ?? (deployed ? resolve(script, "../..") : examined);
  const safe = findDataFolder(script, { deployed, documentRoot: served });
  const folder = resolve(process.env.CGI_DATA_DIR || safe);
  const stores = text.includes("cgi-data");

  const inReach = [served, dirname(script)].flatMap((parent) => DATA_NAMES.map((name) => join(parent, name)));
  // By real path, so that a folder and a link to it are one problem.
  const exposed = new Map(
    [...inReach, ...(stores ? [folder] : [])]
      .filter((path) => existsSync(path) && isInside(realpathSync(served), realpathSync(path)))
      .map((path) => [realpathSync(path), path]),
  );
  return [
    ...[...exposed.values()].map((path) => webReadable(path, safe)),
    ...(stores ? unwritable(folder, statSync(script).uid) : []),
  ];
}

function webReadable(path: string, safe: string): Finding {
  const [real, to] = [shellQuote(realpathSync(path)), shellQuote(safe)];
  let remedy = `mkdir -p -m 700 ${to} && mv -i ${real} ${to}/ (and have the script use that place)`;
  if (path === safe) remedy = `rm ${to} && mv ${real} ${to}`;
  else if (statSync(path).isDirectory())
    remedy = `mkdir -p -m 700 ${to} && mv -i ${real}/* ${to}/ && rmdir ${real}`;
  return {
    cause: "web-readable data",
    problem: `${realpathSync(path)} lies where a server can hand it out.`,
    remedy,
  };
}

/** Judged for the script's owner, as whom suEXEC runs it. */
function unwritable(folder: string, uid: number): Finding[] {
  const allows = (path: string, bits: number): boolean => {
    const stats = statSync(path);
    // Without suEXEC, the folder may rightly be the server's own or shared with its group.
    const shift = stats.uid === uid || uid === 0 ? 6 : 3;
    return ((stats.mode >> shift) & bits) === bits;
  };
  const finding = (problem: string, remedy: string): Finding[] => [
    { cause: "unwritable data", problem, remedy },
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
    return finding(`${folder} is not a folder.`, `mv ${quoted} ${quoted}.old`);
  const files = (): string[] => readdirSync(folder).map((name) => join(folder, name));
  if (allows(folder, 0o7) && files().every((file) => !existsSync(file) || allows(file, 0o6))) return [];
  return finding(
    `The script may not write in ${folder}.`,
    `chown -R ${uid} ${quoted} && chmod -R u+rwX ${quoted}`,
  );
}
