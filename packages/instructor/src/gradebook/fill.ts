import type { Encoding } from "@cgi-lab/cli/internal/base/decode-text.ts";
import { scaled } from "../marks/final-mark.ts";
import type { Marked } from "../marks/graded.ts";
import { markInWords } from "../marks/words.ts";
import { cellOf, readSheet, setCell, sheetBytes, valueOf } from "../sheet/sheet.ts";
import { plural } from "@cgi-lab/cli/internal/base/text.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { canvasLayout } from "./canvas.ts";
import type { Gradebook } from "./gradebook.ts";
import { absentFrom, matchStudents } from "./match.ts";
import { moodleLayout } from "./moodle.ts";
import { decimalMarkOf } from "./numbers.ts";

const ENCODING_NOTICES: Partial<Record<Encoding, string>> = {
  "UTF-16": "The gradebook was in UTF-16. The copy is in UTF-8.",
  "windows-1252": "The gradebook was taken for windows-1252: look at its accents. The copy is in UTF-8.",
  unknown:
    'The gradebook is not in UTF-8, and its encoding was kept. If the import fails, save it as "CSV UTF-8".',
};

/** Reads a Canvas or Moodle export and finds the assignment's column, or says why it cannot. */
export function readGradebook(path: string, assignment: string, column?: string): Gradebook {
  const sheet = readSheet(path);
  const rows = sheet.rows.map((row) => row.map(valueOf));
  try {
    const layout = canvasLayout(rows, assignment, column) ?? moodleLayout(rows, column);
    if (layout) return { ...layout, sheet };
    throw new UserError(
      "It is neither Canvas's export (Grades, Export) nor Moodle's grading worksheet (the assignment's \"Download grading worksheet\").",
    );
  } catch (error) {
    throw error instanceof UserError
      ? new UserError(`The gradebook ${path} cannot be filled in. ${error.message}`)
      : error;
  }
}

export interface FillOptions {
  /** The `entries` of the last filling, by which its cells are told from the teacher's. */
  earlier?: Partial<Record<string, string>>;
  /** Only these students' cells change, and those of students whose mark is not the earlier one. */
  only?: readonly string[];
}

interface Filled {
  bytes: Buffer;
  /** What the teacher should know before importing it. */
  summary: string;
  /** Each student's mark in words. */
  entries: Record<string, string>;
  replacesMarks: boolean;
}

export function fillGradebook(
  gradebook: Gradebook,
  students: readonly Marked[],
  { earlier = {}, only }: FillOptions = {},
): Filled {
  const { system, sheet, column, commentColumn, points, headingRow } = gradebook;
  const rows = sheet.rows.map((row) => [...row]);
  // Moodle reads a point in any language, and a comma only in some.
  const decimalMark =
    system === "Moodle"
      ? "."
      : decimalMarkOf(
          rows.flatMap((row) => row.slice(column).map(valueOf)),
          sheet.separator,
        );
  const matches = matchStudents(gradebook, students);
  const entries = Object.fromEntries(students.map((each) => [each.student, entryOf(each, points)]));
  const replaced: string[] = [];
  const excused: string[] = [];
  const notMarked: string[] = [];
  let filled = 0;

  for (const [{ row, name }, { student, mark }] of matches) {
    const [entry = "", before = ""] = [entries[student], earlier[student]];
    const hasChanged = before === "" ? mark.decisions.length > 0 : before !== entry;
    if (only && !only.includes(student) && !hasChanged) continue;
    const cells = rows[row] ?? [];
    const old = valueOf(cells[column]);
    const oldMark = Number(old.replace(",", "."));
    const isOurs = old === "" || before.startsWith(`Mark: ${oldMark} of`);
    const value = scaled(mark, points);
    if (old.toUpperCase() === "EX") {
      excused.push(name);
      continue;
    }
    if (value === null) notMarked.push(isOurs ? name : `${name} (still ${old})`);
    else filled++;
    if (value === null && (old === "" || !isOurs)) continue;
    if (!isOurs && oldMark !== value) replaced.push(`${name} (was ${old})`);
    setCell(cells, column, {
      quoted: false,
      ...cells[column],
      text: String(value ?? "").replace(".", decimalMark),
    });
    if (commentColumn !== undefined && ["", valueOf(cellOf(before))].includes(valueOf(cells[commentColumn])))
      setCell(cells, commentColumn, cellOf(entry));
  }

  const matched = new Set(matches.values());
  const unknown = students.filter((graded) => !matched.has(graded));
  const hasTitle = rows.slice(0, headingRow).some((row) => row.some(valueOf));
  const summary = [
    `Filled in ${plural(filled, "mark")} for ${system}, under "${valueOf(rows[headingRow]?.[column])}", out of ${points}.`,
    only ? "The other students' cells were left as they were." : [],
    listed("Not marked, and left as they were", notMarked),
    listed("Excused, and left so", excused),
    listed("An earlier mark was replaced", replaced),
    listed("In the gradebook, with no submission", absentFrom(gradebook, matches)),
    listed(
      "Handed in, but not in the gradebook, or not to be told from a namesake",
      unknown.map(({ student }) => student),
    ),
    ENCODING_NOTICES[sheet.encoding] ?? [],
    hasTitle ? `${system} wants the headings in the first row: remove what stands above them.` : [],
  ];
  return {
    bytes: sheetBytes({ ...sheet, rows: hasTitle ? rows : rows.slice(headingRow) }),
    summary: summary.flat().join("\n"),
    entries,
    replacesMarks: replaced.length > 0,
  };
}

/** Moodle shows a comment as HTML. */
function entryOf({ mark }: Marked, points: number): string {
  const text = [...markInWords(mark, points), ...mark.comments].join(" ");
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

function listed(title: string, names: string[]): string[] {
  return names.length > 0 ? [`${title}:`, ...names.map((name) => `  ${name}`)] : [];
}
