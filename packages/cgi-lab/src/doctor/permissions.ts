import { execFileSync } from "node:child_process";
import { lstatSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, dirname } from "node:path";
import { parentsOf } from "../files.ts";
import { shellQuote } from "../text.ts";
import type { Finding } from "./finding.ts";

export function publicHtmlAbove(script: string): string | undefined {
  return parentsOf(script).find((folder) => basename(folder) === "public_html");
}

/** The account whose site this is: the owner of the home folder, or else of the script's folder. */
export function siteOwner(script: string): number {
  const home = dirname(publicHtmlAbove(script) ?? "/");
  return statSync(home).uid || statSync(dirname(script)).uid;
}

function primaryGroup(uid: number): number | undefined {
  try {
    return Number(execFileSync("id", ["-g", String(uid)], { encoding: "utf8", stdio: "pipe" }));
  } catch {
    return undefined;
  }
}

/** What suEXEC demands of a script and its folder, and what any server needs in order to reach them. */
export function permissionFindings(script: string): Finding[] {
  const findings: Finding[] = [];
  const uid = siteOwner(script);
  const gid = primaryGroup(uid);

  if (lstatSync(script).isSymbolicLink()) {
    const remedy = `rm ${shellQuote(script)} && cp -p ${shellQuote(realpathSync(script))} ${shellQuote(script)}`;
    findings.push({
      cause: "symbolic link",
      problem: "It is a symbolic link, which suEXEC refuses.",
      remedy,
    });
  }
  for (const path of [script, dirname(script)]) {
    const stats = statSync(path);
    if (stats.mode & 0o022) {
      const problem = `${path} is writable by its group or by others, which suEXEC refuses.`;
      findings.push({ cause: "writable by others", problem, remedy: `chmod go-w ${shellQuote(path)}` });
    }
    if (stats.uid !== uid || stats.gid !== (gid ?? stats.gid)) {
      const problem = `${path} belongs to ${stats.uid}:${stats.gid}, and suEXEC wants the site's own user and group.`;
      findings.push({ cause: "owner", problem, remedy: `chown ${uid}:${gid ?? ""} ${shellQuote(path)}` });
    }
  }
  if (statSync(script).mode & 0o6000) {
    const problem = "It has the setuid or setgid bit, which suEXEC refuses.";
    findings.push({ cause: "setuid", problem, remedy: `chmod ug-s ${shellQuote(script)}` });
  }
  for (const folder of parentsOf(script).filter((each) => !isSearchable(statSync(each)))) {
    const problem = `The server may not pass through ${folder}.`;
    findings.push({ cause: "unsearchable folder", problem, remedy: `chmod o+x ${shellQuote(folder)}` });
  }
  return findings;
}

/** Some hosts open a home folder to the server by giving it the server's group. */
function isSearchable({ mode, uid, gid }: Stats): boolean {
  return Boolean(mode & 0o001) || (Boolean(mode & 0o010) && gid !== primaryGroup(uid));
}
