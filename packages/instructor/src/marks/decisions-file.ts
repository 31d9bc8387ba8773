import { existsSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import { whenNotInUse } from "@cgi-lab/cli/internal/base/platform.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { squashed } from "../intake/names.ts";
import {
  cellOf,
  newSheet,
  parseSheet,
  readSheet,
  setCell,
  sheetBytes,
  textOf,
  valueOf,
  type Cell,
  type Sheet,
} from "../sheet/sheet.ts";
import { areRivals, decisionOf, type Names } from "./decisions.ts";
import type { Decision } from "./graded.ts";

const HEADINGS = ["Student", "Check", "Points", "Comment"];

export function decisionsPath(out: string, assignment: string): string {
  return join(out, `${assignment}-decisions.csv`);
}

/** `NAME-decisions.csv`. A change leaves all other rows and columns as the teacher wrote them. */
export class DecisionsFile {
  readonly #path: string;
  readonly #sheet: Sheet;
  /** Where each of the headings stands. */
  readonly #columns: number[];
  readonly #rows: { decision: Decision; cells: Cell[]; line: number }[] = [];

  /** Reads the file, which need not exist. A row that fits no student or check is an error. */
  constructor(out: string, assignment: string, names: Names) {
    const path = (this.#path = decisionsPath(out, assignment));
    const found = existsSync(path) ? readSheet(path) : undefined;
    this.#sheet = found?.rows.flat().some(valueOf) ? found : parseSheet(newSheet([HEADINGS]), path);
    if (this.#sheet.encoding === "unknown")
      throw new UserError(`${path} is not in UTF-8. Save it as "CSV UTF-8".`);

    const { rows } = this.#sheet;
    const columnsIn = (row: Cell[]): number[] =>
      HEADINGS.map((heading) => row.findIndex((cell) => squashed(cell.text) === squashed(heading)));
    const headingRow = rows.findIndex((row) => !columnsIn(row).includes(-1));
    const headings = rows[headingRow];
    if (!headings) throw new UserError(`${path} needs a row with the headings ${HEADINGS.join(", ")}.`);
    this.#columns = columnsIn(headings);

    let line = 1;
    for (const [index, cells] of rows.entries()) {
      try {
        if (cells.slice(headings.length).some(valueOf) && index > headingRow)
          throw new UserError(
            "It has more cells than there are headings. Put quotes around a text with a comma.",
          );
        if (index > headingRow) this.#read(cells, line, names);
      } catch (error) {
        throw error instanceof UserError
          ? new UserError(printable(`${path}, line ${line}: ${error.message}`))
          : error;
      }
      line += cells
        .map(({ text }) => text)
        .join()
        .split("\n").length;
    }
  }

  byStudent(): Map<string, Decision[]> {
    return groupBy(
      this.#rows.map(({ decision }) => decision),
      ({ student }) => student,
    );
  }

  /** It takes the row of an earlier decision on the same check. */
  add(decision: Decision): void {
    const { student, check, points, comment } = decision;
    const rival = this.#rows.find((row) => areRivals(row.decision, decision));
    const cells = rival?.cells ?? [];
    const number = String(points ?? "").replace(".", this.#sheet.separator === ";" ? "," : ".");
    const values = [cellOf(student), cellOf(check), { text: number, quoted: false }, cellOf(comment)];
    values.forEach((cell, n) => setCell(cells, this.#columns[n] ?? n, cell));
    this.#save(rival ? this.#sheet.rows : [...this.#sheet.rows, cells]);
  }

  /** Removes the first that fits. */
  remove(fits: (decision: Decision) => boolean): void {
    const found = this.#rows.find(({ decision }) => fits(decision));
    if (found) this.#save(this.#sheet.rows.filter((cells) => cells !== found.cells));
  }

  #read(cells: Cell[], line: number, names: Names): void {
    const [student = "", check = "", , comment = ""] = this.#columns.map((column) => textOf(cells[column]));
    const points = valueOf(cells[this.#columns[2] ?? 2]).replace(/^'/, "");
    if (student + check + points + comment === "") return;
    const decision = decisionOf({ student, check, points, comment }, names);
    const rival = this.#rows.find((row) => areRivals(row.decision, decision));
    if (rival) throw new UserError(`Line ${rival.line} has decided this already. Keep one of the two.`);
    this.#rows.push({ decision, cells, line });
  }

  /** Unlike a report, this file cannot be made again, so the new one is on the disk before it replaces the old. */
  #save(rows: Cell[][]): void {
    const draft = `${this.#path}.${process.pid}~`;
    writeFileSync(draft, sheetBytes({ ...this.#sheet, rows }), { mode: 0o600, flush: true });
    whenNotInUse(() => renameSync(draft, this.#path));
  }
}
