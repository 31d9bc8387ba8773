import { scoreOf } from "@cgi-lab/cli/internal/check/score.ts";
import type { Encoding } from "@cgi-lab/cli/internal/base/decode-text.ts";
import type { Graded } from "../marks/graded.ts";
import { readSheet, sheetBytes, valueOf } from "../sheet/sheet.ts";
import { plural } from "@cgi-lab/cli/internal/base/text.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { canvasLayout } from "./canvas.ts";
import type { Gradebook } from "./gradebook.ts";
import { matchStudents } from "./match.ts";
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

/** The gradebook with the marks in it, and what the teacher should know before importing it. */
export function fillGradebook(
  gradebook: Gradebook,
  students: readonly Graded[],
): { bytes: Buffer; summary: string } {
  const { system, sheet, column, points, headingRow } = gradebook;
  const rows = sheet.rows.map((row) => [...row]);
  const decimalMark = decimalMarkOf(
    rows.flatMap((row) => row.slice(column).map(valueOf)),
    sheet.separator,
  );
  const matches = matchStudents(gradebook, students);
  const replaced: string[] = [];
  const excused: string[] = [];
  const notMarked: string[] = [];

  for (const [{ row, name }, graded] of matches) {
    const cells = rows[row] ?? [];
    const old = valueOf(cells[column]);
    const { score, maxScore } = scoreOf(graded.results);
    if (graded.notMarked !== undefined || maxScore === 0) {
      notMarked.push(old ? `${name} (still ${old})` : name);
    } else if (old.toUpperCase() === "EX") {
      excused.push(name);
    } else {
      const scaled = Math.round((score / maxScore) * points * 100) / 100;
      if (old && Number(old.replace(",", ".")) !== scaled) replaced.push(`${name} (was ${old})`);
      while (cells.length < column) cells.push({ text: "", quoted: false });
      cells[column] = { quoted: false, ...cells[column], text: String(scaled).replace(".", decimalMark) };
    }
  }

  const matched = new Set(matches.values());
  const absent = gradebook.students.filter((enrolled) => !matches.has(enrolled) && !enrolled.isStandIn);
  const unknown = students.filter((graded) => !matched.has(graded));
  const filled = matches.size - excused.length - notMarked.length;
  const hasTitle = rows.slice(0, headingRow).some((row) => row.some(valueOf));
  const summary = [
    `Filled in ${plural(filled, "mark")} for ${system}, under "${valueOf(rows[headingRow]?.[column])}", out of ${points}.`,
    listed("Not marked, and left as they were", notMarked),
    listed("Excused, and left so", excused),
    listed("An earlier mark was replaced", replaced),
    listed(
      "In the gradebook, with no submission",
      absent.map(({ name }) => name),
    ),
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
  };
}

function listed(title: string, names: string[]): string[] {
  return names.length > 0 ? [`${title}:`, ...names.map((name) => `  ${name}`)] : [];
}
