// Which files of a whole project, a handout or a clone, are one student's work for one assignment.
import { groupBy } from "../../base/lists.ts";
import { simplified } from "../../base/text.ts";
import { isBuilt } from "../build/bundle.ts";
import { languageByName } from "../host/languages.ts";
import { findProgram } from "./find-program.ts";
import { withImports, type ProjectFile } from "./imports.ts";
import { areTwins, isPage, NEVER_A_PROGRAM, partsOf, stemOf } from "./parts.ts";
import { isStarter } from "./starters.ts";

/** The parts of a project that hold nobody's work. */
const COURSE_PART =
  /^(packages|tests|bench|docs|tools|eslint|cgi-data|public_html\/(source|static))\/|^public_html\/[^/]*\.js$|^([^/]*\.config\.\w+|pnpm-[^/]*|tsconfig[^/]*|[^/]*\.zip|\.[^/]*|LICENSE)$/;
const ONLY_IN_A_CLONE = /^(tests\/assignments|packages\/dice-roller)\//;
const SITE = "public_html/";

export interface Course {
  assignment: string;
  /** The names of the other apps. */
  others: string[];
  /** The fingerprints of the files in the assignment's own `starter/`. */
  starterPrints?: readonly string[];
}

export interface OwnWork<File> {
  /** Where the paths of `files` start, with its `/`. */
  folder: string;
  files: File[];
  notes: string[];
  doubts: string[];
  /** What a person must do before anything can be marked. */
  problem?: string;
}

/** The folder of a whole clone or handout, with its `/`; undefined if the files are no such thing. */
export function projectRootOf(paths: readonly string[], { assignment, others }: Course): string | undefined {
  const signs = [...[assignment, ...others].map((name) => `/apps/${name}/`), "/packages/cgi-helper/"];
  const roots = paths.flatMap((path) =>
    signs.filter((sign) => `/${path}`.includes(sign)).map((sign) => path.slice(0, `/${path}`.indexOf(sign))),
  );
  return roots.sort((a, b) => a.length - b.length)[0];
}

/** `isSolution` knows the course's own `src/main.ts`, which every clone comes with. */
export function ownWorkIn<File extends ProjectFile>(
  project: readonly File[],
  course: Course,
  isSolution?: (main: string) => boolean,
): OwnWork<File> {
  const app = `apps/${course.assignment}/`;
  const isClone = project.some(({ path }) => ONLY_IN_A_CLONE.test(path));
  const importable = project.filter(({ path }) => !COURSE_PART.test(path));
  const files = withoutCourseFiles(app, importable).filter((file) => couldBeOwn(file, course));
  const main = files.find(({ path }) => path === `${app}src/main.ts`);
  const hasSolution = main !== undefined && isSolution?.(main.bytes.toString()) === true;
  const own = files.filter(
    ({ path }) => !(hasSolution && path.startsWith(`${app}src/`) && path.endsWith(".ts")),
  );

  const programs = own.filter((file) => isProgram(file) && !isStarter(asText(file), course.starterPrints));
  const { likeliest, named } = placesOf(programs, course, isClone);
  const [place = app] = likeliest;
  const chosen = filesAt(place, likeliest.length > 0 ? own : files, course);
  const needed = withImports(chosen, importable);
  const imported = needed.filter(({ path }) => !path.startsWith(place)).map(({ path }) => path);
  const folder = imported.length > 0 ? "" : place;

  const isNew = ({ bytes }: File): boolean => !chosen.some((file) => file.bytes.equals(bytes));
  const passedOver = [...new Set([app, ...named])].filter(
    (other) =>
      other !== place &&
      (other !== app || !isClone || isSolution) &&
      programs.some((file) => placeOf(file.path) === other && isNew(file)),
  );
  const doubts = passedOver.map(
    (other) => `Took ${inWords(place)}, but ${inWords(other)} might have been meant.`,
  );
  if (place !== app && !named.includes(place))
    doubts.push(
      `Took ${inWords(place)} as a guess: ${app} holds no work, and no other program is named after ${course.assignment}.`,
    );
  const notes = [
    `Took ${[inWords(place), ...imported].join(" and ")} as the work, and left the rest of the project aside.`,
    ...passedOver.map((other) => `A program in ${inWords(other)} was not marked.`),
  ];
  const work = {
    folder,
    files: needed.map((file) => ({ ...file, path: file.path.slice(folder.length) })),
    notes,
    doubts,
  };

  if (likeliest.length > 1)
    return {
      ...work,
      problem: `The work could be in ${likeliest.map(inWords).join(" or ")}. Keep only one.`,
    };
  if (likeliest.length > 0 || !isClone || !hasSolution) return work;
  const problem = `This is a clone with the course's own solution in ${app}, and no work of the student's was found in it. Look at it.`;
  return { ...work, problem };
}

/** Without what an app's folder holds for the course: its checks and their helpers, its starter and its mistakes. */
export function withoutCourseFiles<File extends ProjectFile>(app: string, files: readonly File[]): File[] {
  const checks = files.filter(({ path }) => [`${app}checks.ts`, `${app}hidden-checks.ts`].includes(path));
  const isIn = (path: string, ...folders: string[]): boolean =>
    folders.some((folder) => path.startsWith(`${app}${folder}/`));
  const ofChecks = withImports(checks, files).filter(({ path }) => !isIn(path, "src"));
  return files.filter((file) => !ofChecks.includes(file) && !isIn(file.path, "starter", "mistakes"));
}

function couldBeOwn({ path, bytes }: ProjectFile, { assignment, others }: Course): boolean {
  const isOtherApp = others.some((name) => path.startsWith(`apps/${name}/`));
  // The top folder and cgi-bin hold the work of several weeks side by side.
  const isOtherWeek =
    ["", SITE].includes(placeOf(path)) &&
    !isFor(assignment, path) &&
    others.some((name) => isFor(name, path));
  return !(isOtherApp || isOtherWeek || isBuilt(bytes) || NEVER_A_PROGRAM.test(path));
}

/** The app's folder comes first, then a place with the assignment in a program's path, then any other. */
function placesOf(
  programs: readonly ProjectFile[],
  { assignment, others }: Course,
  isClone: boolean,
): { likeliest: string[]; named: string[] } {
  const byPlace = groupBy(programs, ({ path }) => placeOf(path));
  const places = [...byPlace.keys()];
  const holds = (name: string, place: string): boolean =>
    byPlace.get(place)?.some(({ path }) => isFor(name, path)) ?? false;

  const inApp = places.filter((place) => place === `apps/${assignment}/`);
  const named = places.filter((place) => !inApp.includes(place) && holds(assignment, place));
  const unnamed = places.filter(
    (place) => (isClone || !place.startsWith("apps/")) && !others.some((other) => holds(other, place)),
  );
  // In a clone the app's folder came with a solution, and the manual has students start a folder of their own.
  const ranked = [...(isClone ? [named, inApp] : [inApp, named]), unnamed];
  return { likeliest: ranked.find((some) => some.length > 0) ?? [], named };
}

/** Without a starter or a twin that lies beside the program, and without the pages of the rest of the site. */
function filesAt<File extends ProjectFile>(place: string, files: readonly File[], course: Course): File[] {
  const there = files.filter(({ path }) => placeOf(path) === place);
  const parts = partsOf(there.map(({ path, bytes }) => [path, bytes] as const));
  const main = findProgram(parts, { ...course, name: course.assignment })?.main;
  if (!main) return there;
  const isOfSite = ({ path, bytes }: File): boolean =>
    isPage(path)
      ? bytes.includes("<form") && bytes.includes(`${stemOf(main.path)}.`)
      : isProgram({ path, bytes }) || /\/cgi-bin\/(?!(package\.json|\.gitignore)$)/.test(path);
  return there.filter(
    (file) =>
      file.path === main.path ||
      (!isStarter(asText(file)) && !areTwins(file, main) && (place !== SITE || isOfSite(file))),
  );
}

/** Where `new` or a student would put one piece of work. */
function placeOf(path: string): string {
  return /^(apps\/[^/]+\/|[^/]+\/)?/.exec(path)?.[0] ?? "";
}

function inWords(place: string): string {
  return place || "the top folder";
}

function isFor(name: string, path: string): boolean {
  return simplified(path.replace(/^(apps|public_html(\/cgi-bin)?)\//, "")).includes(simplified(name));
}

function asText({ path, bytes }: ProjectFile): { path: string; text: string } {
  return { path, text: bytes.toString("latin1") };
}

function isProgram({ path, bytes }: ProjectFile): boolean {
  return isProgramName(path) || bytes.toString("latin1", 0, 2) === "#!";
}

export function isProgramName(path: string): boolean {
  return /\.(ts|f?cgi)$/i.test(path) || languageByName(path) !== undefined;
}
