import { readSheet, valueOf } from "../sheet.ts";
import { UserError } from "../user-error.ts";
import type { HandIn } from "./hand-in.ts";

const URL_START = /^https?:\/\//i;
/** The headings of the student's column, the best first. */
const STUDENT_HEADINGS = [/^(student|(student |full )?name)$/i, /name|student/i, /login|user|mail|\bid\b/i];

/** A CSV with a column of URLs, and students before or after it. It may have headings, and other columns. */
export function readUrlList(path: string): HandIn[] {
  const rows = readSheet(path).rows.map((row) => row.map(valueOf));
  const urlColumn = urlColumnOf(rows);
  if (urlColumn === undefined)
    throw new UserError(
      `${path} is no zip, and no CSV of students and URLs: no cell starts with http:// or https://.`,
    );

  const firstUrl = rows.findIndex((row) => URL_START.test(row[urlColumn] ?? ""));
  const headingRow = rows.slice(0, firstUrl).findIndex((row) => isHeading(row[urlColumn] ?? ""));
  const headings = rows[headingRow] ?? [];
  const nameColumns = nameColumnsOf(headings, urlColumn);

  return rows.flatMap((row, index): HandIn[] => {
    if (index <= headingRow || row.every((cell) => cell === "") || row[0]?.startsWith("#")) return [];
    const name = nameColumns
      .map((column) => row[column] ?? "")
      .join(" ")
      .trim();
    const student = name || `row ${index + 1}`;
    const others = row.filter(
      (cell, column) => cell !== "" && STUDENT_HEADINGS[2]?.test(headings[column] ?? ""),
    );
    const url = row[urlColumn] ?? "";
    return [{ student, aliases: [...others, student], files: [], notes: [], url, notMarked: faultOf(url) }];
  });
}

function urlColumnOf(rows: string[][]): number | undefined {
  const counts: number[] = [];
  for (const row of rows)
    for (const [column, cell] of row.entries())
      counts[column] = (counts[column] ?? 0) + Number(URL_START.test(cell));
  const most = Math.max(0, ...counts);
  return most > 0 ? counts.indexOf(most) : undefined;
}

/** Not a first student's URL without its start, nor a title above the table. */
function isHeading(cell: string): boolean {
  return /\p{L}/u.test(cell) && !/\w[./]\w/.test(cell);
}

function nameColumnsOf(headings: string[], urlColumn: number): number[] {
  const find = (pattern: RegExp): number =>
    headings.findIndex((heading, column) => column !== urlColumn && pattern.test(heading));
  const parts = [/^(first|given) ?name$/i, /^(last|family|sur) ?name$/i].map(find);
  if (!parts.includes(-1)) return parts;
  return [STUDENT_HEADINGS.map(find).find((column) => column >= 0) ?? (urlColumn === 0 ? 1 : 0)];
}

function faultOf(url: string): string | undefined {
  if (url === "") return "No URL is given. Add it to the list.";
  if (URL_START.test(url) && URL.canParse(url)) return undefined;
  return `${url} is no URL that starts with http:// or https://. Correct it in the list.`;
}
