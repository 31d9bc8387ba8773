import { readFileSync, statSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { decodeText, type Encoding } from "@cgi-lab/cli/internal/base/decode-text.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";

const SEPARATORS = [",", ";", "\t", "|"];

export interface Cell {
  /** As it stands in the file. */
  text: string;
  quoted: boolean;
}

/** A CSV file, with what it takes to write it back as it was. */
export interface Sheet {
  rows: Cell[][];
  separator: string;
  lineEnd: string;
  encoding: Encoding;
}

/** Reads CSV as spreadsheets save it: in any usual encoding, with any usual separator. */
export function readSheet(path: string): Sheet {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new UserError(`There is no file ${path}.`);
  return parseSheet(readFileSync(path), path);
}

/** `path` names the file in an error. */
export function parseSheet(bytes: Buffer, path: string): Sheet {
  const { text, encoding } = decodeText(bytes);
  if (text.includes("\0")) throw new UserError(`${path} is not text. In the spreadsheet, save it as CSV.`);
  // Excel's own way to name the separator.
  const [hint = "", named] = /^"?sep=(.)"?[\r\n]+/i.exec(text) ?? [];
  const body = text.slice(hint.length);
  const separator = named ?? separatorOf(body);
  try {
    return {
      rows: rowsOf(body, separator),
      separator,
      lineEnd: text.includes("\r\n") ? "\r\n" : "\n",
      encoding,
    };
  } catch (error) {
    throw new UserError(`${path} cannot be read as CSV: ${(error as Error).message}`);
  }
}

/** With commas or semicolons, and in UTF-8 if the encoding is known: what the course systems read. Quotes stay. */
export function sheetBytes({ rows, separator: own, lineEnd, encoding }: Sheet): Buffer {
  const separator = own === ";" ? ";" : ",";
  const written = ({ text, quoted }: Cell): string =>
    quoted || text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  const text = rows.map((row) => row.map(written).join(separator) + lineEnd).join("");
  if (encoding === "unknown") return Buffer.from(text, "latin1");
  return Buffer.from(encoding === "UTF-8" ? text : `\ufeff${text}`);
}

/** A file of our own, with a byte-order mark, without which Excel misreads accents. */
export function newSheet(rows: readonly (readonly (string | number | null)[])[]): Buffer {
  const cells = rows.map((row) => row.map(cellOf));
  return sheetBytes({
    rows: cells,
    separator: ",",
    lineEnd: "\r\n",
    encoding: "UTF-8 with a byte-order mark",
  });
}

export function cellOf(value: string | number | null): Cell {
  if (typeof value !== "string") return { text: String(value ?? ""), quoted: false };
  // A spreadsheet runs a cell that starts with one of these, and an apostrophe makes it text.
  // One that splits at semicolons would find the start of a cell after each of those, too.
  return { text: printable(value).replace(/(^|[;\t\n])(?=\s*[=+\-@＝＋－＠])/g, "$1'"), quoted: true };
}

/** A cell's whole text, without the apostrophes that `cellOf` adds. */
export function textOf(cell: Cell | undefined): string {
  return (cell?.text ?? "")
    .replace(/(^|[;\t\n])'(?=\s*[=+\-@＝＋－＠])/g, "$1")
    .replaceAll("\r\n", "\n")
    .normalize()
    .trim();
}

/** Puts a cell into a row that may be too short for it. */
export function setCell(row: Cell[], column: number, cell: Cell): void {
  while (row.length < column) row.push(cellOf(null));
  row[column] = cell;
}

/** A cell as a person reads it: without the spaces around it, or Excel's `="0042"`. */
export function valueOf(cell: Cell | undefined): string {
  const text = (cell?.text ?? "")
    .normalize("NFKC")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
  return /^="(.*)"$/.exec(text)?.[1] ?? text;
}

/** The one that cuts the most rows into the same number of cells, and of those the one that gives most cells. */
function separatorOf(text: string): string {
  const fits = SEPARATORS.map((separator) => {
    let widths: number[] = [];
    try {
      widths = rowsOf(text, separator, 50).map((row) => row.length);
    } catch {
      // A quote is left open when the file is cut at this one.
    }
    const rowsOfWidth = (width: number): number => widths.filter((other) => other === width).length;
    return {
      separator,
      fit: Math.max(0, ...widths.map((width) => (width > 1 ? rowsOfWidth(width) + 1 - 1 / width : 0))),
    };
  });
  return fits.reduce((best, each) => (each.fit > best.fit ? each : best)).separator;
}

function rowsOf(text: string, delimiter: string, to?: number): Cell[][] {
  return parse(text, {
    delimiter,
    to,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    cast: (value, { quoting }): Cell => ({ text: value, quoted: quoting }),
  }) as unknown as Cell[][];
}
