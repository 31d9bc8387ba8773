import { UserError } from "../../base/user-error.ts";
import type { Snapshot } from "../../run/host/snapshot.ts";
import { NotMarked } from "../site.ts";

/** Why a folder has no program: it is the student's lack only if nothing in it might be one. */
export function whyNoScript(files: Snapshot): Error {
  const named = (pattern: RegExp): string | undefined => [...files.keys()].find((path) => pattern.test(path));
  const archive = named(/\.(zip|tar|tgz|gz|bz2|xz|rar|7z)$/i);
  if (archive) return new NotMarked(`Missing: ${archive} needs unpacking first.`);
  const foreign = named(FOREIGN_SOURCE);
  if (foreign) return unknownLanguage(foreign);
  const hidden = [...files].find(
    ([, bytes]) => bytes && /content-type:/i.test(bytes.toString("latin1")),
  )?.[0];
  return hidden
    ? new NotMarked(`Missing: there is no script in this folder. If ${hidden} holds one, save it as one.`)
    : new UserError("Missing: there is no script in this folder.");
}

export const FOREIGN_SOURCE =
  /\.(java|jsp|go|rs|cs|vb|aspx?|hs|lua|pas|lisp|scm|rkt|ml|kt|swift|r|bat|ps1|f90|cob)$/i;

export function unknownLanguage(path: string): NotMarked {
  return new NotMarked(
    `The checks cannot run ${path}. Build it, or add a script that starts it, and check that.`,
  );
}
