import { archiveStem } from "./archives.ts";
import { filesOf, itemsOf, type HandIn, type Item } from "./hand-in.ts";
import { withDistinctNames } from "./names.ts";
import { isProgramName } from "@cgi-lab/cli/internal/run/work/project.ts";
import { blackboard } from "./shapes/blackboard.ts";
import { brightspace } from "./shapes/brightspace.ts";
import { canvas } from "./shapes/canvas.ts";
import { classroom } from "./shapes/classroom.ts";
import { classroom50 } from "./shapes/classroom50.ts";
import { gradescope } from "./shapes/gradescope.ts";
import { moodle } from "./shapes/moodle.ts";
import type { Shape } from "./shapes/shape.ts";
import { hasTwoSpellings } from "./unpack.ts";

/** The stricter names come first. */
const SHAPES = [moodle, blackboard, brightspace, gradescope, classroom50, classroom, canvas];

/** A folder made of these is a student's own, not a class's. */
const PROJECT_PART =
  /^(src|apps|lib|bin|cgi|cgi-bin|html|public_html|www|static|templates|css|data|tests?)$/i;
const DOCUMENT = /\.(csv|tsv|xlsx?|ods|pdf|docx?|md|txt)$|^(index\.html|Thumbs\.db|desktop\.ini)$/i;

export interface Sorted {
  /** As in "a Canvas download". */
  kind: string;
  handIns: HandIn[];
  /** What belongs to no student. */
  strays: string[];
}

/** The folder that holds the students' items. `folder` is its place, if it is on disk. */
interface Level {
  name: string;
  items: Item[];
  folder?: string;
}

/** Recognises a download's shape, and gives each student what is theirs. */
export async function sortOut(top: Level): Promise<Sorted> {
  const level = classLevel(top) ?? top;
  const shape = shapeOf(level);
  if (!shape)
    return {
      kind: "a folder for each student",
      handIns: withDistinctNames(level.items.map(plainHandIn)),
      strays: [],
    };

  const owned = new Set(level.items.filter((item) => shape.owns(item, level.name, level.items)));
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
    const owned = items.filter((item) => shape.owns(item, name, items)).length;
    const others = items.filter((item) => !shape.owns(item, name, items) && !DOCUMENT.test(item.name)).length;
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
  // Among many folders, a loose file that is no program is more likely the teacher's.
  const loose = items.filter((item) => !isBundle(item) && !DOCUMENT.test(item.name));
  return (
    2 * Math.max(parts.length, loose.length) >= bundles.length ||
    loose.some(({ name }) => isProgramName(name))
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
    // Such names are put right in a copy.
    folder: item.contents.some(({ path }) => hasTwoSpellings(path)) ? undefined : item.folder,
    notes: [],
    notMarked,
  };
}
