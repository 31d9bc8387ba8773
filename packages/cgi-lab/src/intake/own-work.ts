import { BUILT_MARK } from "../build/bundle.ts";
import { languageByName } from "../host/languages.ts";
import { findAlike } from "../likeness/alike.ts";
import { groupBy } from "../lists.ts";
import { filesBelow, Refused } from "./hand-in.ts";
import { squashed } from "./names.ts";
import type { WorkFile } from "./unpack.ts";

/** The parts of a clone or a handout that hold nobody's work. */
const COURSE_PART =
  /^(packages|tests|bench|docs|tools|public_html\/source)\/|^public_html\/[^/]*\.js$|^[^/]*\.config\.\w+$/;
const NOT_IN_A_HANDOUT = /^(tests\/assignments|packages\/dice-roller)\//;
const NOT_A_PROGRAM = /(^|\/)(hidden-)?checks\.ts$|\.(test|d)\.ts$/;

/** What the course gives out for an assignment. */
export interface Given {
  assignment: string;
  /** The names of the other apps. */
  others: string[];
  starter: string;
  /** The course's own solution, by path from its app's folder. */
  solution: Map<string, string>;
}

/** The folder of a whole clone or handout, with its `/`; undefined if the files are no such thing. */
export function projectRootOf(paths: readonly string[], { assignment, others }: Given): string | undefined {
  const signs = [...[assignment, ...others].map((name) => `/apps/${name}/`), "/packages/cgi-helper/"];
  const roots = paths.flatMap((path) =>
    signs.filter((sign) => `/${path}`.includes(sign)).map((sign) => path.slice(0, `/${path}`.indexOf(sign))),
  );
  return roots.sort((a, b) => a.length - b.length)[0];
}

function couldBeOwn({ path, bytes }: WorkFile, { others }: Given): boolean {
  const isOtherApp = others.some((name) => path.startsWith(`apps/${name}/`));
  const isBuilt = bytes.subarray(0, 300).includes(BUILT_MARK);
  return !(isOtherApp || isBuilt || COURSE_PART.test(path) || NOT_A_PROGRAM.test(path));
}

/** The folder of a project that holds the student's work for this assignment, and its files. Throws `Refused`. */
export function ownWorkIn(project: WorkFile[], given: Given): { folder: string; files: WorkFile[] } {
  const app = `apps/${given.assignment}/`;
  const files = project.filter((file) => couldBeOwn(file, given));
  const main = files.find(({ path }) => path === `${app}src/main.ts`);
  const isUntouched = main !== undefined && (isStarter(main, given) || isSolution(main, given));
  const own = files.filter((file) =>
    isUntouched && file.path.startsWith(`${app}src/`) ? !file.path.endsWith(".ts") : !isStarter(file, given),
  );
  const isClone = project.some(({ path }) => NOT_IN_A_HANDOUT.test(path));

  const [folder, ...others] = likeliestPlaces(own.filter(isProgram), given, isClone);
  if (folder === undefined && isClone && main)
    throw new Refused(
      `This is a clone with the course's own solution in ${app}, and no work of the student's was found in it. Look at it.`,
    );
  if (folder === undefined) return { folder: app, files: filesBelow(app, files) };
  if (others.length > 0) {
    const places = [folder, ...others].map((place) => place || "the top folder");
    throw new Refused(`The work could be in ${places.join(" or ")}. Keep only one.`);
  }
  const chosen = own.filter(({ path }) => placeOf(path) === folder);
  return { folder, files: filesBelow(folder, chosen) };
}

function likeliestPlaces(programs: WorkFile[], { assignment, others }: Given, isClone: boolean): string[] {
  const byPlace = groupBy(programs, ({ path }) => placeOf(path));
  const places = [...byPlace.keys()];
  const isFor = (name: string, place: string): boolean =>
    byPlace.get(place)?.some(({ path }) => squashed(path).includes(squashed(name))) ?? false;

  const inApp = places.filter((place) => place === `apps/${assignment}/`);
  const named = places.filter((place) => !inApp.includes(place) && isFor(assignment, place));
  const unnamed = places.filter((place) => !others.some((other) => isFor(other, place)));
  // In a clone the app's folder came with a solution, and the manual has students start a folder of their own.
  return [...(isClone ? [named, inApp] : [inApp, named]), unnamed].find((some) => some.length > 0) ?? [];
}

/** Where `new` or a student would put one piece of work. */
function placeOf(path: string): string {
  return /^(apps\/[^/]+\/|[^/]+\/)?/.exec(path)?.[0] ?? "";
}

function isProgram({ path, bytes }: WorkFile): boolean {
  return isProgramName(path) || bytes.toString("latin1", 0, 2) === "#!";
}

export function isProgramName(path: string): boolean {
  return /\.(ts|f?cgi)$/i.test(path) || languageByName(path) !== undefined;
}

/** Its comments follow the checks, which may have changed since. */
function isStarter({ path, bytes }: WorkFile, { starter }: Given): boolean {
  const bare = (code: string): string => code.replace(/^\s*\/\/.*/gm, "").replace(/\s/g, "");
  return path.endsWith(".ts") && bare(bytes.toString()) === bare(starter);
}

/** A clone may be older than the teacher's own, so it is enough to be alike. */
function isSolution(main: WorkFile, { solution, starter }: Given): boolean {
  const [text, original = ""] = [main.bytes.toString(), solution.get("src/main.ts")];
  const works = [text, original].map((code) => ({ name: "", files: new Map([["main.ts", code]]) }));
  return text === original || findAlike(works, [starter]).length > 0;
}
