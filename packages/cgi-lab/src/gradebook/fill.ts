import { scoreOf } from "../check/assignment.ts";
import type { Graded } from "../grade/graded.ts";
import { readSheet, sheetText, valueOf } from "../sheet.ts";
import { UserError } from "../user-error.ts";
import { canvasLayout } from "./canvas.ts";
import type { Gradebook } from "./gradebook.ts";
import { matchStudents } from "./match.ts";
import { moodleLayout } from "./moodle.ts";
import { decimalMarkOf } from "./numbers.ts";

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

/** The gradebook's text with the marks in it, and what the teacher should know before importing it. */
export function fillGradebook(
  gradebook: Gradebook,
  students: readonly Graded[],
): { text: string; summary: string } {
  const { sheet, column, points, headingRow } = gradebook;
  const rows = sheet.rows.map((row) => [...row]);
  const decimalMark = decimalMarkOf(
    rows.flatMap((row) => row.slice(column - 1).map(valueOf)),
    sheet.separator,
  );
  const matches = matchStudents(gradebook, students);
  const lists = { filled: 0, replaced: [] as string[], excused: [] as string[], notMarked: [] as string[] };

  for (const [{ row, name }, graded] of matches) {
    const cells = rows[row] ?? [];
    const old = valueOf(cells[column]);
    const { score, maxScore } = scoreOf(graded.results);
    if (graded.notMarked !== undefined || maxScore === 0) {
      lists.notMarked.push(old ? `${name} (still ${old})` : name);
    } else if (old.toUpperCase() === "EX") {
      lists.excused.push(name);
    } else {
      const scaled = Math.round((score / maxScore) * points * 100) / 100;
      if (old && Number(old.replace(",", ".")) !== scaled) lists.replaced.push(`${name} (was ${old})`);
      while (cells.length < column) cells.push({ text: "", quoted: false });
      cells[column] = {
        text: String(scaled).replace(".", decimalMark),
        quoted: cells[column]?.quoted ?? false,
      };
      lists.filled++;
    }
  }

  const matched = new Set(matches.values());
  const absent = gradebook.students.filter((enrolled) => !matches.has(enrolled) && !enrolled.isStandIn);
  const heading = valueOf(rows[headingRow]?.[column]);
  const hasTitle = rows.slice(0, headingRow).some((row) => row.some(valueOf));
  const summary = [
    `Filled in ${lists.filled} of ${gradebook.system}'s rows under "${heading}", out of ${points}.`,
    ...listed("Not marked, and left as they were", lists.notMarked),
    ...listed("Excused, and left so", lists.excused),
    ...listed("An earlier mark was replaced", lists.replaced),
    ...listed(
      "In the gradebook, with no submission",
      absent.map(({ name }) => name),
    ),
    ...listed(
      "Handed in, but not in the gradebook, or not to be told from a namesake",
      students.filter((graded) => !matched.has(graded)).map(({ student }) => student),
    ),
    ...(sheet.encoding.startsWith("UTF-8")
      ? []
      : [`It was read as ${sheet.encoding}, and is written as UTF-8.`]),
    ...(hasTitle
      ? [`${gradebook.system} wants the headings in the first row: remove what stands above them.`]
      : []),
  ];
  return {
    text: sheetText({ ...sheet, rows: hasTitle ? rows : rows.slice(headingRow) }),
    summary: summary.join("\n"),
  };
}

function listed(title: string, names: string[]): string[] {
  return names.length > 0 ? [`${title}:`, ...names.map((name) => `  ${name}`)] : [];
}
