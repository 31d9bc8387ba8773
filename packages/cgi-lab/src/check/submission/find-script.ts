import { simplified } from "../../base/text.ts";
import { isBuilt } from "../../run/build/bundle.ts";
import { languageByName } from "../../run/host/languages.ts";
import type { Snapshot } from "../../run/host/snapshot.ts";
import { UserError } from "../../base/user-error.ts";
import { NotMarked } from "../site.ts";
import { connectedTo, loads, mentions, starts, stemOf, type Part } from "./parts.ts";

type Preference = (part: Part) => boolean;

/** Picks the program from among a student's files. `fields` are those of the assignment's form. */
export function findScript(
  parts: readonly Part[],
  assignment: string,
  fields: readonly string[],
): Part | undefined {
  const programs = parts.filter(({ kind }) => kind !== "page");
  const users = programs.filter(({ path }) => !isTest(path));
  const name = simplified(assignment);
  const stem = ({ path }: Part): string => simplified(stemOf(path));

  const left = narrow(programs, [
    ({ path }) => !isTest(path),
    // JavaScript that prints no header is for the browser.
    ({ path, text, startsItself }) => startsItself || !path.endsWith(".js") || /content-type/i.test(text),
    (each) => !users.some((user) => isHelperOf(each, user)),
    // A built file may be older than its source, or for another machine.
    (each) => each.kind !== "binary" || !programs.some(({ kind }) => kind === "source"),
    (each) =>
      stem(each) === name ||
      `/${each.path}`.endsWith(`/${assignment}/src/main.ts`) ||
      /(^|^[^/]*\/)(src\/)?main\.ts$/.test(each.path),
    ({ text }) => !isBuilt(text),
    ({ startsItself }) => startsItself,
    (each) => speaksCgi(each) || programs.some((inner) => starts(each, inner)),
    (each) => !isHousekeeping(stemOf(each.path)),
    ({ text }) => fields.every((field) => text.includes(field)),
    (each) => stem(each).includes(name) || (stem(each).length >= 3 && name.includes(stem(each))),
  ]);

  const [first] = left;
  if (!first) return undefined;
  const site = connectedTo(first, parts);
  const [only, ...others] = left.every((each) => site.includes(each)) ? entrancesOf(left, site) : left;
  if (others.length === 0) return only;
  const paths = left.map(({ path }) => path).join(" or ");
  throw new NotMarked(`Ambiguous: it could be ${paths}. Name the file that is meant, or keep only that one.`);
}

/** Where a visitor would come in, among scripts that lead to each other. */
function entrancesOf(scripts: readonly Part[], site: readonly Part[]): readonly Part[] {
  const hasForm = ({ text }: Part): boolean => /<form|start_?form/i.test(text);
  return narrow(scripts, [
    ({ path }) => /^(index|main|home)$/i.test(stemOf(path)),
    hasForm,
    (each) => site.some((other) => hasForm(other) && mentions(other, each)),
    (each) => !scripts.some((other) => mentions(other, each)),
    ({ path }) => /show|view|read|list|display/i.test(stemOf(path)),
  ]);
}

/** Each preference counts only if some part meets it. */
function narrow(parts: readonly Part[], preferences: readonly Preference[]): readonly Part[] {
  return preferences.reduce(
    (left, prefer) => (left.length > 1 && left.some(prefer) ? left.filter(prefer) : left),
    parts,
  );
}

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

/** A name of something that a visitor would not open, since it may wipe the data. */
export function isHousekeeping(name: string): boolean {
  return /clear|reset|delete|remove|erase|wipe|log_?out|admin|setup|install|init|create_?(db|table)/i.test(
    name,
  );
}

function speaksCgi({ path, text, kind }: Part): boolean {
  const isPage = languageByName(path)?.pageArguments !== undefined;
  return isPage || kind === "typescript" || /content-type|(use|import|require|include)\W+n?cgi/i.test(text);
}

function isHelperOf(helper: Part, user: Part): boolean {
  const couldBeMain = user.startsItself || !helper.startsItself;
  return (
    user !== helper &&
    couldBeMain &&
    (starts(user, helper) || (user.kind !== "binary" && loads(user, helper)))
  );
}

function isTest(path: string): boolean {
  return /(^|\/)(tests?[/_.-]|[^/]*[_.-]tests?\.\w+$)/i.test(path);
}
