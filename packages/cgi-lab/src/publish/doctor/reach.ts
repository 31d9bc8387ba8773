import { realpathSync, statSync } from "node:fs";
import { parentsOf } from "../../base/files.ts";
import { shellQuote } from "../../base/text.ts";
import { accountOf, ask } from "./account.ts";
import type { Finding } from "./finding.ts";

/** Below this are the system's own accounts. The server's is among them, whatever this host calls it. */
const FIRST_PERSON_UID = 1000;

/** The folders on the way to a script, and to what it links to, that keep a server out. */
export function reachFindings(script: string): Finding[] {
  const folders = [script, realpathSync(script)].flatMap(parentsOf).map((folder) => realpathSync(folder));
  return [...new Set(folders)].flatMap((folder) => {
    const remedy = wayToOpen(folder);
    const problem = `The server may not pass through ${folder}.`;
    return remedy ? [{ cause: "unsearchable folder", about: folder, problem, remedy }] : [];
  });
}

/** Undefined if the folder is open already: by an ACL, by the server's group, or to all. */
function wayToOpen(folder: string): string | undefined {
  const { mode, uid, gid } = statSync(folder);
  const acl = namedEntries(folder);
  const servers = acl.filter(({ kind, id }) => kind === "user" && id < FIRST_PERSON_UID);
  if (servers.some(({ mayPass }) => mayPass)) return undefined;
  if (servers[0]) return `setfacl -m u:${servers[0].id}:x ${shellQuote(folder)}`;

  const groups = [...acl.filter(({ kind }) => kind === "group"), { id: gid, mayPass: Boolean(mode & 0o010) }];
  const isOpen = mode & 0o001 || groups.some(({ id, mayPass }) => mayPass && id !== accountOf(uid)?.gid);
  return isOpen ? undefined : `chmod o+x ${shellQuote(folder)}`;
}

function namedEntries(folder: string): { kind: string; id: number; mayPass: boolean }[] {
  const listing = ask("getfacl", "--numeric", "--all-effective", "--absolute-names", folder) ?? "";
  return [...listing.matchAll(/^(user|group):(\d+):.*(.)$/gm)].map(([, kind = "", id, last]) => ({
    kind,
    id: Number(id),
    mayPass: last === "x",
  }));
}
