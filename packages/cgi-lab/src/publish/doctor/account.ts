import { spawnSync } from "node:child_process";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { isInside, parentsOf } from "../../base/files.ts";

export interface Account {
  name: string;
  uid: number;
  /** The primary group. */
  gid: number;
  /** Unknown on macOS, which is no university host. */
  home: string | undefined;
}

const accounts = new Map<number, Account | undefined>();

/** What a program prints, or undefined if it is missing or fails. */
export function ask(program: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

export function accountOf(uid: number): Account | undefined {
  if (!accounts.has(uid)) {
    const [name, gid] = ["-un", "-g"].map((flag) => ask("id", flag, String(uid)));
    const home = ask("getent", "passwd", String(uid))?.split(":")[5];
    accounts.set(uid, name && gid ? { name, uid, gid: Number(gid), home } : undefined);
  }
  return accounts.get(uid);
}

export function publicHtmlAbove(script: string): string | undefined {
  return parentsOf(script).find((folder) => basename(folder) === "public_html");
}

/** The account whose site this is: the owner of the home folder, or else of the script's folder. */
export function siteOwner(script: string): number {
  const home = dirname(publicHtmlAbove(script) ?? "/");
  return statSync(home).uid || statSync(dirname(script)).uid;
}

/** The account at whose `/~name/` a server shows this script. */
export function userdirAccount(script: string): Account | undefined {
  const account = accountOf(siteOwner(script));
  return account?.home && isInside(join(account.home, "public_html"), script) ? account : undefined;
}

/** Where `~/public_html` is a link to `/web/ada`, a server knows `/web/ada/x` as `~/public_html/x`. */
export function asServerNamesIt(path: string): string {
  const existing = [path, ...parentsOf(path)].find((each) => existsSync(each)) ?? path;
  const home = accountOf(statSync(existing).uid)?.home;
  const site = home && join(home, "public_html");
  if (!site || !existsSync(site) || !isInside(realpathSync(site), path)) return path;
  return join(site, relative(realpathSync(site), path));
}
