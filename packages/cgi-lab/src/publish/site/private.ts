// The one rule for what a site never hands out. `serve` refuses these files, and `deploy` keeps them back.
import { posix } from "node:path";
import { allDataFiles } from "../../base/lab.ts";
import { languageByName } from "../../run/host/languages.ts";

export const PART_OF_A_PAGE =
  /\.(html?|css|m?js|svg|png|gif|jpe?g|webp|avif|ico|woff2?|[ot]tf|pdf|mp[34]|ogg|wav|webm)$/i;

/** Where a `jsonFolder` or a session keeps one key's value. */
const KEYED_DATA = /(^|\/)([\da-f]{2})\/\2[\da-f]{62}\.json[^/]*$/;

/** `path` starts at the site's root, and has `/`. */
export function isData(path: string): boolean {
  const lower = path.toLowerCase();
  const name = posix.basename(lower);
  const mayBeBackup = !name.endsWith(".cgi") && !PART_OF_A_PAGE.test(name);
  return (
    isInDataFolder(lower) ||
    KEYED_DATA.test(lower) ||
    withOriginal(name).some((each) => /\.(dat|draft|journal|log)$/.test(each)) ||
    [...allDataFiles().keys()]
      .map((declared) => declared.toLowerCase())
      .some((declared) => name === declared || (mayBeBackup && name.startsWith(declared)))
  );
}

export function isInDataFolder(path: string): boolean {
  return path.toLowerCase().split("/").includes("cgi-data");
}

/** By its name, or by a `#!` line at its `start`. JavaScript without that line is for the browser. */
export function isScript(path: string, start: Buffer): boolean {
  const isNamedSo = (name: string): boolean => {
    const language = languageByName(name);
    if (language) return !language.compilerFlags && language.name !== "JavaScript";
    return /\.(f?cgi|ts)$/i.test(name);
  };
  return withOriginal(posix.basename(path)).some(isNamedSo) || /^\ufeff?#!/.test(start.toString());
}

/** A backup, such as `book.pl.bak` or `book.pl~`, is as private as its original. */
function withOriginal(name: string): string[] {
  return [name, name.replace(/(\.\w+|~)$/, "")];
}
