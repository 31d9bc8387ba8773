import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, relative } from "node:path";
import { replaceFile } from "../../base/files.ts";
import {
  COMMAND,
  findApp,
  HANDOUT_LEDGER,
  hasChecks,
  isHandout,
  labRoot,
  projectRoot,
  dataFilesOf,
  type App,
} from "../../base/lab.ts";
import { Ledger } from "../../base/ledger.ts";
import { readJsonObject } from "../../base/manifest.ts";
import { temporaryFolder } from "../../base/temporary-folder.ts";
import { indent, printable } from "../../base/text.ts";
import { UserError } from "../../base/user-error.ts";
import { unzipOwn, zip } from "../../base/zip.ts";
import { loadAssignment, mark, type Assignment } from "../../check/assignment.ts";
import { fraction } from "../../check/report/text.ts";
import { takeSnapshot } from "../../run/host/snapshot.ts";
import { cluesFor, filesIn } from "../../run/work/app-work.ts";
import { isStale } from "../../run/work/find-program.ts";
import { specifiersIn, type ProjectFile } from "../../run/work/imports.ts";
import { partsOf } from "../../run/work/parts.ts";
import { ownWorkIn } from "../../run/work/project.ts";
import { isStarter } from "../../run/work/starters.ts";
import { modeFor } from "../new/starter-files.ts";

export async function handin(name: string, { timeout }: { timeout: number }): Promise<void> {
  const app = findApp(name);
  const assignment = hasChecks(app) ? await loadAssignment(app) : undefined;
  const { files, doubts } = workToHandIn(app);
  const path = join(projectRoot(), `${app.name}.zip`);
  // In one folder, which grade takes off again.
  replaceFile(
    path,
    await zip(
      files.map((file) => ({ ...file, path: `${app.name}/${file.path}`, mode: modeFor(file.bytes) })),
    ),
  );

  const { warnings, score } = assignment
    ? await markZip(path, assignment, timeout)
    : { warnings: [], score: ["It was not marked, since the app has no checks."] };
  const lines = [
    `Wrote ${relative(".", path)}, with:`,
    ...files.map((file) => indent(file.path, 2)),
    ...[...doubts, ...warnings, ...lackingLibraries(files)].map((warning) => `Warning: ${warning}`),
    ...score,
  ];
  console.log(printable(lines.join("\n")));
}

/** Marks it away from the project, so that nothing counts which the zip lacks. */
async function markZip(
  path: string,
  assignment: Assignment,
  timeout: number,
): Promise<{ warnings: string[]; score: string[] }> {
  const unpacked = temporaryFolder();
  for (const file of unzipOwn(readFileSync(path)))
    replaceFile(join(unpacked, file.path), file.bytes, file.mode);
  const {
    source,
    problem,
    results,
    doubts: warnings = [],
  } = await mark(assignment, join(unpacked, assignment.name), timeout);
  if (problem !== undefined) {
    process.exitCode = 1;
    return { warnings, score: [`It cannot be marked as it is. ${problem}`] };
  }
  const unmet = results.filter(({ status }) => status !== "passed");
  const score = [
    `Marked ${source ?? ""} in it: ${fraction(results)} (core ${fraction(results, "core")}), by the checks that you can see.`,
    ...unmet.map(({ tier, sentence }) => `  ✗ ${tier}: ${sentence}`),
    ...(unmet.length > 0 ? [`To see why: ${COMMAND} check ${assignment.name}`] : []),
  ];
  return { warnings, score };
}

/** What `grade` would take from the whole project, less the lesson, data and built files. */
function workToHandIn(app: App): { files: ProjectFile[]; doubts: string[] } {
  const clues = cluesFor(app.name, app);
  const { folder, files, doubts, problem } = ownWorkIn(filesIn(takeSnapshot(projectRoot())), clues);
  if (problem !== undefined) throw new UserError(problem);
  const parts = partsOf(files.map(({ path, bytes }) => [path, bytes] as const));
  const programs = parts.filter((part) => part.kind !== "page" && !isStale(part, parts));
  if (programs.length === 0)
    throw new UserError(`There is no program to hand in. Write yours in apps/${app.name}.`);

  const handedOut = new Ledger(projectRoot(), HANDOUT_LEDGER).untouched();
  const isOwn = ({ path, bytes }: ProjectFile): boolean => {
    const name = path.replace(/.*\//, "");
    const part = parts.find((each) => each.path === path);
    if (part) return !isStale(part, parts);
    if (isStarter({ path, text: bytes.toString("latin1") }, clues.starterPrints)) return true;
    // It tells Node how to read a .js file.
    if (name === "package.json") return programs.some((program) => program.path.endsWith(".js"));
    return !(handedOut.includes(folder + path) || dataFilesOf(app).has(name) || LEFT_BEHIND.test(name));
  };
  const isUntouched = programs.every((program) => isStarter(program, clues.starterPrints));
  if (isUntouched) doubts.unshift(`${programs[0]?.path ?? ""} is still the starter.`);
  if (!isHandout && folder === `apps/${app.name}/`)
    doubts.push(`This project is no handout, so ${folder} may hold the course's own solution.`);
  return {
    files: files.filter(isOwn).sort((a, b) => (a.path < b.path ? -1 : 1)),
    doubts,
  };
}

const LEFT_BEHIND = /^(tsconfig\.json|\.DS_Store|\.env.*)$|\.(o|pyc|log|lock|bak|swp|journal|draft)$/;

/** The instructor has the libraries that cgi-lab comes with. */
function lackingLibraries(files: readonly ProjectFile[]): string[] {
  const { dependencies } = readJsonObject(join(labRoot, "package.json"));
  const known = ["cgi-helper", "dice-roller", ...Object.keys(dependencies as object)];
  const advice = "which your instructor will lack. Ask first, or do without it.";
  return files.flatMap(({ path, bytes }) => {
    if (/(^|\/)(requirements\.txt|cpanfile|composer\.json|Gemfile)$/.test(path))
      return `${path} asks for a library, ${advice}`;
    const libraries = (/\.[cm]?[jt]s$/.test(path) ? specifiersIn(bytes.toString()) : [])
      .filter((specifier) => !isBuiltin(specifier))
      .flatMap((specifier) => /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0] ?? []);
    return [...new Set(libraries)]
      .filter((library) => !known.includes(library))
      .map((library) => `${path} imports ${library}, ${advice}`);
  });
}
