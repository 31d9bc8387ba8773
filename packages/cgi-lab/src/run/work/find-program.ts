import { simplified } from "../../base/text.ts";
import { isBuilt } from "../build/bundle.ts";
import { languageByName } from "../host/languages.ts";
import { areTwins, connectedTo, loads, mentions, starts, stemOf, type Part } from "./parts.ts";
import { isStarter } from "./starters.ts";

/** What is known of the assignment. */
export interface Clues {
  name: string;
  /** Those of its form. They only break a tie. */
  fields?: readonly string[];
  /** The fingerprints of its own starter's files. */
  starterPrints?: readonly string[];
}

export interface Found {
  main: Part;
  /** The programs that have as good a claim. If there are any, `main` is only the first. */
  tied: Part[];
  /** A sentence for each other file that might have been meant. */
  doubts: string[];
}

/** Higher is likelier. A preference that all programs fail rules none out. */
type Preference = (part: Part, among: Clues & { programs: readonly Part[] }) => boolean | number;

/** A file that loses by one of these was not meant. */
const RULES: Record<string, Preference> = {
  /** A test, one of the course's mistakes, a page's script or a script that wipes the data is not what a visitor opens. */
  forVisitors: isForVisitors,
  /** What another program loads or starts is a part of that program. */
  outermost: (part, { programs }) => !programs.some((user) => isForVisitors(user) && isHelperOf(part, user)),
  /** The starter came from the course, and a built file may be older than its source. */
  written: (part, { programs, starterPrints }) => !isStarter(part, starterPrints) && !isStale(part, programs),
};

/** A file that loses by one of these is named in a doubt. */
const GUESSES: Record<string, Preference> = {
  /** The course asks for one of these two names. */
  named: ({ path }, { name }) =>
    simplified(stemOf(path)) === simplified(name) ||
    `/${path}`.endsWith(`/${name}/src/main.ts`) ||
    /^([^/]*\/)?(src\/)?main\.ts$/.test(path),
  /** A CGI program prints a header, and a server must be able to start it. */
  servable: (part, { programs }) => 2 * Number(answers(part, programs)) + Number(part.startsItself),
  /** A solution reads the form's fields, and is often called something like the assignment. */
  onTheSubject: ({ path, text }, { name, fields = [] }) =>
    2 * Number(fields.every((field) => text.includes(field))) + Number(areAlike(stemOf(path), name)),
};

/** Where a visitor comes in, among scripts that lead to each other. */
const ENTRANCES: Record<string, Preference> = {
  /** A server opens such a file for the folder's own address. */
  calledIndex: ({ path }) => /^(index|main|home)$/i.test(stemOf(path)),
  /** A visitor starts by filling in a form. */
  hasForm,
  /** If the form is on a static page, the program is what it is sent to. */
  takesForm: (part, { programs }) => programs.some((other) => hasForm(other) && mentions(other, part)),
  /** What another script leads to comes after that script. */
  comesFirst: (part, { programs }) =>
    !programs.some((other) => other.kind !== "page" && mentions(other, part)),
  /** Opening the script that shows the data changes nothing. */
  onlyShows: ({ path }) => /show|view|read|list|display/i.test(stemOf(path)),
};

/** Picks the program from among a student's files. */
export function findProgram(parts: readonly Part[], clues: Clues): Found | undefined {
  const isTwin = (part: Part): boolean =>
    part.path.endsWith("by-hand.ts") && parts.some((main) => areTwins(part, main) && !isStarter(main));
  const programs = parts.filter((part) => part.kind !== "page" && !isTwin(part));
  const possible = narrow(programs, Object.values(RULES), { ...clues, programs });
  const likely = narrow(possible, Object.values(GUESSES), { ...clues, programs });
  if (!likely[0]) return undefined;

  const site = connectedTo(likely[0], parts);
  const isOneSite = likely.every((part) => site.includes(part));
  const [main = likely[0], ...tied] = isOneSite
    ? narrow(likely, Object.values(ENTRANCES), { ...clues, programs: site })
    : likely;
  // A second copy names the first in its form, which does not make it a part of the site.
  const isCopy = (part: Part): boolean =>
    areAlike(stemOf(part.path), stemOf(main.path)) && !mentions(main, part);
  const doubts = possible
    .filter((part) => part.text !== main.text && answers(part, programs))
    .filter((part) => !site.includes(part) || isCopy(part))
    .map(({ path }) => `Took ${main.path}, but ${path} might have been meant.`);
  return { main, tied, doubts };
}

function narrow(parts: Part[], preferences: Preference[], among: Parameters<Preference>[1]): Part[] {
  return preferences.reduce((left, prefer) => {
    if (left.length < 2) return left;
    const ranks = left.map((part) => Number(prefer(part, among)));
    const best = Math.max(...ranks);
    return left.filter((_, index) => ranks[index] === best);
  }, parts);
}

/** Whether a built file has a source beside it, which is built here instead. */
export function isStale({ kind, text }: Part, parts: readonly Part[]): boolean {
  const source = kind === "binary" ? "source" : isBuilt(text) && "typescript";
  return parts.some((part) => part.kind === source && !isStarter(part));
}

/** A name of something that a visitor would not open, since it may wipe the data. */
export function isHousekeeping(name: string): boolean {
  return /clear|reset|delete|remove|erase|wipe|log_?out|admin|setup|install|init|create_?(db|table)/i.test(
    name,
  );
}

function isForVisitors({ path, text, startsItself }: Part): boolean {
  const isTest = /(^|\/)(mistakes\/|tests?[/_.-]|[^/]*[_.-]tests?\.\w+$)/i.test(path);
  const isForBrowser = path.endsWith(".js") && !startsItself && !/content-type/i.test(text);
  return !(isTest || isForBrowser || isHousekeeping(stemOf(path)));
}

function answers(part: Part, programs: readonly Part[]): boolean {
  return (
    part.kind === "typescript" ||
    languageByName(part.path)?.pageArguments !== undefined ||
    /content-type|(use|import|require|include)\W+n?cgi/i.test(part.text) ||
    programs.some((inner) => starts(part, inner))
  );
}

function isHelperOf(helper: Part, user: Part): boolean {
  const couldBeMain = user.startsItself || !helper.startsItself;
  return (
    user !== helper &&
    couldBeMain &&
    (starts(user, helper) || (user.kind !== "binary" && loads(user, helper)))
  );
}

function hasForm({ text }: Part): boolean {
  return /<form|start_?form/i.test(text);
}

function areAlike(one: string, other: string): boolean {
  const [a, b] = [simplified(one), simplified(other)];
  return Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
}
