import { isUrl } from "@cgi-lab/cli/internal/check/assignment.ts";
import { readSheet, valueOf } from "../sheet/sheet.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { HandIn } from "./hand-in.ts";
import { squashed } from "./names.ts";

const URL_HEADING = /url|link|lien|enlace|ad+ress|site|page|script/i;
const NAME_HEADING = /^(student|(student |full )?name)$/i;
const ID_HEADING = /login|user|mail|\bid\b/i;

/** A CSV with a column of URLs, and students before or after it. It may have headings, and other columns. */
export function readUrlList(path: string): HandIn[] {
  const sheet = readSheet(path);
  const rows = sheet.rows.map((row) => row.map(valueOf));
  const urlColumn = urlColumnOf(rows);
  if (urlColumn === undefined)
    throw new UserError(
      `${path} is no zip, and no CSV of students and URLs: no cell starts with http:// or https://.`,
    );
  if (sheet.encoding === "unknown")
    throw new UserError(`The names in ${path} cannot be read: it is not in UTF-8. Save it as "CSV UTF-8".`);

  const firstUrl = rows.findIndex((row) => isUrl(row[urlColumn] ?? ""));
  const headingRow = rows.slice(0, firstUrl).findIndex((row) => areHeadings(row, urlColumn));
  const headings = rows[headingRow] ?? [];
  const nameColumns = nameColumnsOf(headings, urlColumn);

  return rows.flatMap((row, index): HandIn[] => {
    if (index <= headingRow || squashed(row.join("")) === "" || row[0]?.startsWith("#")) return [];
    const name = nameColumns
      .map((column) => row[column] ?? "")
      .join(" ")
      .trim();
    const student = name || `row ${index + 1}`;
    const others = row.filter((cell, column) => cell !== "" && ID_HEADING.test(headings[column] ?? ""));
    const url = row[urlColumn] ?? "";
    return [{ student, aliases: [...others, student], files: [], notes: [], url, notMarked: faultOf(url) }];
  });
}

function urlColumnOf(rows: string[][]): number | undefined {
  const counts: number[] = [];
  for (const row of rows)
    for (const [column, cell] of row.entries()) counts[column] = (counts[column] ?? 0) + Number(isUrl(cell));
  const most = Math.max(0, ...counts);
  return most > 0 ? counts.indexOf(most) : undefined;
}

/** Not a title above the table, nor a first student whose URL is wrong. */
function areHeadings(row: string[], urlColumn: number): boolean {
  const heading = row[urlColumn] ?? "";
  const isKnown = URL_HEADING.test(heading) || row.some((cell) => NAME_HEADING.test(cell));
  return isKnown && heading !== "" && !/\w[./]\w/.test(heading);
}

function nameColumnsOf(headings: string[], urlColumn: number): number[] {
  const find = (pattern: RegExp): number =>
    headings.findIndex((heading, column) => column !== urlColumn && pattern.test(heading));
  const parts = [/^(first|given) ?name$/i, /^(last|family|sur) ?name$/i].map(find);
  if (!parts.includes(-1)) return parts;
  const named = [NAME_HEADING, /name|student/i, ID_HEADING].map(find).find((column) => column >= 0);
  return [named ?? (urlColumn === 0 ? 1 : 0)];
}

function faultOf(url: string): string | undefined {
  if (url === "") return "No URL is given. Add it to the list.";
  if (isUrl(url) && URL.canParse(url)) return undefined;
  return `${url} is no URL that starts with http:// or https://. Correct it in the list.`;
}
