import { isBuilt } from "@cgi-lab/cli/internal/run/build/bundle.ts";
import { languageByName } from "@cgi-lab/cli/internal/run/host/languages.ts";
import { findAlike } from "../likeness/alike.ts";
import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import { filesBelow, Refused } from "./hand-in.ts";
import { withImports } from "./imports.ts";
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
  return !(isOtherApp || isBuilt(bytes) || COURSE_PART.test(path) || NOT_A_PROGRAM.test(path));
}

/** The files of a project that are the student's work for this assignment. Throws `Refused`. */
export function ownWorkIn(project: WorkFile[], given: Given): { files: WorkFile[]; notes: string[] } {
  const app = `apps/${given.assignment}/`;
  const files = project.filter((file) => couldBeOwn(file, given));
  const main = files.find(({ path }) => path === `${app}src/main.ts`);
  const isUntouched = main !== undefined && (isStarter(main, given) || isSolution(main, given));
  const own = files.filter((file) =>
    isUntouched && file.path.startsWith(`${app}src/`) ? !file.path.endsWith(".ts") : !isStarter(file, given),
  );
  const isClone = project.some(({ path }) => NOT_IN_A_HANDOUT.test(path));

  const { likeliest, named } = placesOf(own.filter(isProgram), given, isClone);
  if (likeliest.length === 0 && isClone && main)
    throw new Refused(
      `This is a clone with the course's own solution in ${app}, and no work of the student's was found in it. Look at it.`,
    );
  if (likeliest.length > 1)
    throw new Refused(`The work could be in ${likeliest.map(inWords).join(" or ")}. Keep only one.`);

  const [folder = app] = likeliest;
  const chosen = (likeliest.length > 0 ? own : files).filter(({ path }) => placeOf(path) === folder);
  const needed = withImports(
    chosen,
    project.filter(({ path }) => !COURSE_PART.test(path)),
  );
  const imported = needed.filter(({ path }) => !path.startsWith(folder)).map(({ path }) => path);
  const notes = [
    `Took ${[inWords(folder), ...imported].join(" and ")} of the whole project.`,
    ...named
      .filter((place) => place !== folder)
      .map((place) => `A program in ${inWords(place)} was not marked.`),
  ];
  return { files: imported.length > 0 ? needed : filesBelow(folder, needed), notes };
}

/** Where the work may be. `named` are the places beside the app's own that have the assignment in a file's path. */
function placesOf(
  programs: WorkFile[],
  { assignment, others }: Given,
  isClone: boolean,
): { likeliest: string[]; named: string[] } {
  const byPlace = groupBy(programs, ({ path }) => placeOf(path));
  const places = [...byPlace.keys()];
  const isFor = (name: string, place: string): boolean =>
    byPlace.get(place)?.some(({ path }) => squashed(path).includes(squashed(name))) ?? false;

  const inApp = places.filter((place) => place === `apps/${assignment}/`);
  const named = places.filter((place) => !inApp.includes(place) && isFor(assignment, place));
  const unnamed = places.filter((place) => !others.some((other) => isFor(other, place)));
  // In a clone the app's folder came with a solution, and the manual has students start a folder of their own.
  const ranked = [...(isClone ? [named, inApp] : [inApp, named]), unnamed];
  return { likeliest: ranked.find((some) => some.length > 0) ?? [], named };
}

function inWords(place: string): string {
  return place || "the top folder";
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
