import { BUILT_MARK } from "../build/bundle.ts";
import { languageByName } from "../host/interpreter.ts";
import { groupBy } from "../lists.ts";
import { filesBelow, Refused } from "./hand-in.ts";
import { squashed } from "./names.ts";
import type { WorkFile } from "./unpack.ts";

/** The parts of a clone or a handout that hold nobody's work. */
const COURSE_PART =
  /^(packages|tests|bench|docs|tools|public_html\/source)\/|^public_html\/[^/]*\.js$|^[^/]*\.config\.\w+$/;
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
  // A handout has none of the course's own tests.
  const isClone = project.some(({ path }) => path.startsWith("tests/assignments/"));
  const isGiven = (file: WorkFile): boolean => isStarter(file, given) || isSolution(file, given);
  const files = project.filter((file) => couldBeOwn(file, given));
  const programs = groupBy(files.filter(isProgram), ({ path }) => placeOf(path));
  const own = [...programs].filter(([, some]) => !some.every(isGiven));
  const isFor = (name: string, some: WorkFile[]): boolean =>
    some.some(({ path }) => squashed(path).includes(squashed(name)));

  const inApp = own.filter(([place]) => place === app);
  const named = own.filter(([place, some]) => place !== app && isFor(given.assignment, some));
  const unnamed = own.filter(([, some]) => !given.others.some((other) => isFor(other, some)));
  // In a clone the app's folder came with a solution, and the manual has students start a folder of their own.
  const choices =
    [...(isClone ? [named, inApp] : [inApp, named]), unnamed].find((some) => some.length > 0) ?? [];
  if (choices.length > 1) {
    const places = choices.map(([place]) => place || "the top folder").join(" or ");
    throw new Refused(`The work could be in ${places}. Keep only one.`);
  }

  const [choice] = choices;
  if (!choice && isClone)
    throw new Refused(
      `This is a clone with the course's own solution in ${app}, and no work of the student's was found in it. Look at it.`,
    );
  const folder = choice?.[0] ?? app;
  const chosen = files.filter(({ path }) => placeOf(path) === folder);
  // Beside a program in another language, the main file that came with the folder would be run instead.
  const isReplaced = chosen.some(
    (file) => isProgram(file) && !/(^|\/)src\/.*\.ts$/.test(file.path) && !isGiven(file),
  );
  return { folder, files: filesBelow(folder, isReplaced ? chosen.filter((file) => !isGiven(file)) : chosen) };
}

/** Where `new` or a student would put one piece of work. */
function placeOf(path: string): string {
  return /^(apps\/[^/]+\/|[^/]+\/)?/.exec(path)?.[0] ?? "";
}

function isProgram({ path, bytes }: WorkFile): boolean {
  return (
    /\.(ts|f?cgi)$/i.test(path) ||
    languageByName(path) !== undefined ||
    bytes.toString("latin1", 0, 2) === "#!"
  );
}

function isStarter({ path, bytes }: WorkFile, { starter }: Given): boolean {
  return path.endsWith(".ts") && shareOfLines(bytes.toString(), starter) === 1;
}

/** A clone may be older than the teacher's, so most of the lines are enough. */
function isSolution({ path, bytes }: WorkFile, { assignment, solution }: Given): boolean {
  const original = solution.get(path.replace(`apps/${assignment}/`, ""));
  return original !== undefined && shareOfLines(bytes.toString(), original) > 0.6;
}

/** How much of a text's code stands in the original too. */
function shareOfLines(text: string, original: string): number {
  const linesOf = (code: string): string[] =>
    code
      .split("\n")
      .map((line) => line.trim())
      .filter((line) => /^(?!import\b|\/\/|\/?\*).*\w/.test(line));
  const [lines, known] = [linesOf(text), new Set(linesOf(original))];
  return lines.filter((line) => known.has(line)).length / Math.max(1, lines.length);
}
