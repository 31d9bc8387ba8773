import { existsSync } from "node:fs";
import { join } from "node:path";
import { findAppsAndAssignments, hasChecks, isHandout, projectRoot, type App } from "../../base/lab.ts";
import { readManifestOrNothing } from "../../base/manifest.ts";
import { languageOf, languageOfCommand } from "../host/languages.ts";
import { parseShebang } from "../host/interpreter.ts";
import { takeSnapshot, type Snapshot } from "../host/snapshot.ts";
import { findProgram, type Clues } from "./find-program.ts";
import type { ProjectFile } from "./imports.ts";
import { partsOf } from "./parts.ts";
import {
  isProgramName,
  ownWorkIn,
  projectRootOf,
  withoutCourseFiles,
  type Course,
  type OwnWork,
} from "./project.ts";
import { fingerprint, isStarter, ownStarter } from "./starters.ts";

export interface Work {
  /** The program's absolute path. */
  file: string;
  /** Such as `TypeScript` or `Perl`. A binary has none. */
  language?: string;
  /** Nothing has been written yet. */
  isStarter: boolean;
  doubts: string[];
}

/** The program that `check`, `test` and `handin` take for an app; undefined if there is none. */
export function workOf(app: App, place = whereWorkLies(app)): Work | undefined {
  const clues = cluesFor(app.name, app);
  const { folder, files, doubts, problem } = workAmong(takeSnapshot(place), clues);
  const found = findProgram(partsOf(files), clues);
  if (!found) return undefined;
  const { path, text, kind } = found.main;
  const language = languageOfCommand(parseShebang(text)?.command ?? "") ?? languageOf(path, text);
  // An untouched program may load a file that the student has filled in.
  const isUntouched = [...files].every(
    ([each, bytes]) =>
      !bytes ||
      !(each === path || isProgramName(each)) ||
      isStarter({ path: each, text: bytes.toString("latin1") }, clues.starterPrints),
  );
  return {
    file: join(place, folder, path),
    language: kind === "typescript" ? "TypeScript" : kind === "binary" ? undefined : language?.name,
    isStarter: isUntouched,
    doubts: [problem ?? [], doubts, found.doubts].flat(),
  };
}

/** An app with the student's program as its main file, in whatever language. Only an assignment has a starter to pass over. */
export function withWork(app: App): App {
  const work = hasChecks(app) || !existsSync(app.main) ? workOf(app) : undefined;
  return work ? { ...app, main: work.file } : app;
}

export function isTypeScript({ main }: Pick<App, "main">): boolean {
  return main.endsWith(".ts");
}

/** The folder to mark for an app. A student's work may lie anywhere in a handout; the course's lies in the app. */
export function whereWorkLies(app: App): string {
  return isHandout ? projectRoot() : app.folder;
}

/** What this project knows of an assignment. */
export function cluesFor(name: string, given?: App): Clues & Course {
  const apps = findAppsAndAssignments();
  const app = given ?? apps.find((each) => each.name === name);
  const starterPrints = app && [
    ...(readManifestOrNothing(app.folder).starterPrints ?? []),
    ...Array.from(ownStarter(app).values(), (bytes) => fingerprint(bytes.toString("latin1"))),
  ];
  // An app that a student has called my-addup is no other assignment.
  const others = apps.map((each) => each.name).filter((other) => other !== name && other !== `my-${name}`);
  return { name, assignment: name, others, starterPrints };
}

/** The student's own files in a folder, which may be a whole project, an app's folder, or just the work. */
export function workAmong(
  snapshot: Snapshot,
  course: Course,
): Omit<OwnWork<never>, "files"> & { files: Snapshot } {
  const below = (folder: string): Snapshot =>
    new Map(
      [...snapshot].flatMap(([path, bytes]) =>
        path.startsWith(folder) ? [[path.slice(folder.length), bytes] as const] : [],
      ),
    );
  // Folders stay, since a program may need an empty one to write in.
  const keeping = (files: readonly ProjectFile[], folder = ""): Snapshot =>
    new Map([
      ...[...below(folder)].filter(([, bytes]) => !bytes),
      ...files.map(({ path, bytes }) => [path, bytes] as const),
    ]);

  const root = projectRootOf([...snapshot.keys()], course);
  if (root !== undefined && snapshot.has(`${root}package.json`)) {
    const own = ownWorkIn(filesIn(below(root)), course);
    return { ...own, folder: root + own.folder, files: keeping(own.files, root + own.folder) };
  }
  const files = snapshot.has("checks.ts")
    ? keeping(withoutCourseFiles("", filesIn(snapshot)).filter(({ path }) => path !== "checks.test.ts"))
    : snapshot;
  return { folder: "", files, notes: [], doubts: [] };
}

export function filesIn(snapshot: Snapshot): ProjectFile[] {
  return [...snapshot].flatMap(([path, bytes]) => (bytes ? { path, bytes } : []));
}
