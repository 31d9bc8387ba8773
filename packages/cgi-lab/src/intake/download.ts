import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { readStart } from "../files.ts";
import { UserError } from "../user-error.ts";
import { archiveStem, climbsOut, openZip } from "./archives.ts";
import { listFolder } from "./folder.ts";
import { filesOf, itemsOf, type HandedFile, type HandIn, type Item } from "./hand-in.ts";
import { withDistinctNames } from "./names.ts";
import { blackboard } from "./shapes/blackboard.ts";
import { brightspace } from "./shapes/brightspace.ts";
import { canvas } from "./shapes/canvas.ts";
import { classroom } from "./shapes/classroom.ts";
import { gradescope } from "./shapes/gradescope.ts";
import { moodle } from "./shapes/moodle.ts";
import type { Shape } from "./shapes/shape.ts";
import { readUrlList } from "./url-list.ts";

/** The stricter names come first. */
const SHAPES = [moodle, blackboard, brightspace, gradescope, classroom, canvas];

/** A folder made of these is a student's own, not a class's. */
const PROJECT_PART =
  /^(src|apps|lib|bin|cgi|cgi-bin|html|public_html|www|static|templates|css|data|tests?)$/i;
const DOCUMENT = /\.(csv|tsv|xlsx?|ods|pdf|docx?|md|txt)$|^(index\.html|Thumbs\.db|desktop\.ini)$/i;

export interface Download {
  /** As in "a Canvas download". */
  kind: string;
  handIns: HandIn[];
  /** What belongs to no student. */
  strays: string[];
  close(): void;
}

/** The folder that holds the students' items. `folder` is its place, if it is on disk. */
interface Level {
  name: string;
  items: Item[];
  folder?: string;
}

/** Reads a folder, a zip or a CSV of URLs. `isOurs` picks out the reports and the like that lie in a folder. */
export async function openDownload(path: string, isOurs: (path: string) => boolean): Promise<Download> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`There is no folder or file ${path}.`);
  const name = basename(path);
  const close = (): void => undefined;

  if (stats.isDirectory()) {
    const items = itemsOf(listFolder(path), path).filter((item) => !isOurs(join(path, item.name)));
    return { ...(await sortOut({ name, items, folder: path })), close };
  }
  if (archiveStem(name) === undefined && readStart(path, 2).toString() !== "PK")
    return { kind: "a list of URLs", handIns: withDistinctNames(readUrlList(path)), strays: [], close };

  const zip = await openZip(path).catch((error: unknown) => {
    throw new UserError(
      `${path} cannot be read as a zip: ${(error as Error).message}\nDownload it again, or unpack it and give the folder.`,
    );
  });
  if (zip.files.some((file) => /^(\[Content_Types\]\.xml|mimetype)$/.test(file.path)))
    throw new UserError(`${path} is a spreadsheet or a document. Save a list of URLs as CSV.`);
  // A path that climbs out further down is refused with the student in whose folder it starts.
  const isAstray = (file: HandedFile): boolean => climbsOut(file.path.replace(/\/.*/s, "/"));
  const sorted = await sortOut({ name, items: itemsOf(zip.files.filter((file) => !isAstray(file))) });
  const strays = [...sorted.strays, ...zip.files.filter(isAstray).map((file) => file.path)];
  return { ...sorted, strays, close: zip.close };
}

async function sortOut(top: Level): Promise<Omit<Download, "close">> {
  const level = classLevel(top) ?? top;
  const shape = shapeOf(level);
  if (!shape)
    return {
      kind: "a folder for each student",
      handIns: withDistinctNames(level.items.map(plainHandIn)),
      strays: [],
    };

  const owned = new Set(level.items.filter((item) => shape.owns(item, level.name)));
  const others = level.items.filter((item) => !owned.has(item) && item.name !== "index.html");
  const collected = await shape.handIns([...owned], level.name);
  // A teacher may add the folder of someone who handed in by other means.
  const handIns = [
    ...(shape.keepsModes ? collected : collected.map(asUploaded)),
    ...others.filter(isBundle).map(plainHandIn),
  ];
  const strays = others.filter((item) => !isBundle(item)).map(({ name }) => name);
  return { kind: `a ${shape.system} download`, handIns: withDistinctNames(handIns), strays };
}

/** A web form knows no execute bit, so its lack is no slip of the student's. */
function asUploaded(handIn: HandIn): HandIn {
  return { ...handIn, folder: undefined, files: handIn.files.map((file) => ({ ...file, executable: true })) };
}

function shapeOf({ name, items }: Level): Shape | undefined {
  const explainsMost = (shape: Shape): boolean => {
    const owned = items.filter((item) => shape.owns(item, name)).length;
    const others = items.filter((item) => !shape.owns(item, name) && !DOCUMENT.test(item.name)).length;
    return owned > 0 && owned >= others;
  };
  return SHAPES.find(explainsMost);
}

/** Looks through the folders that wrap a class. Undefined if all that they wrap is one student's work. */
function classLevel(level: Level): Level | undefined {
  if (shapeOf(level)) return level;
  if (isOneStudents(level.items)) return undefined;
  const [only, ...others] = level.items.filter(isBundle);
  if (!only || others.length > 0) return level;
  const inner = classLevel({
    name: only.name,
    items: itemsOf(only.contents, only.folder),
    folder: only.folder,
  });
  // A zip is often made of one folder. On disk, a lone folder with one folder in it is one student's.
  return inner ?? (level.folder === undefined ? level : undefined);
}

function isOneStudents(items: Item[]): boolean {
  const bundles = items.filter(isBundle);
  const parts = bundles.filter(({ name, file }) => (file ? bundles.length === 1 : PROJECT_PART.test(name)));
  return (
    2 * parts.length >= bundles.length || items.some((item) => !isBundle(item) && !DOCUMENT.test(item.name))
  );
}

/** A folder or an archive: what can hold a student's work. */
function isBundle({ name, file }: Item): boolean {
  return !file || archiveStem(name) !== undefined;
}

function plainHandIn(item: Item): HandIn {
  const student = (item.file && archiveStem(item.name)) ?? item.name;
  const notMarked = isBundle(item)
    ? undefined
    : "This is not a folder or an archive. Move it into a folder with the student's name.";
  return {
    student,
    aliases: [student],
    files: filesOf(item, item.name),
    folder: item.folder,
    notes: [],
    notMarked,
  };
}
