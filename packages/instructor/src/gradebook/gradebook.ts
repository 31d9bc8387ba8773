import type { Sheet } from "../sheet/sheet.ts";

/** A teacher's export, and where the marks go in it. Rows and columns are indexes into the sheet. */
export interface Gradebook {
  system: "Canvas" | "Moodle";
  sheet: Sheet;
  headingRow: number;
  column: number;
  /** Moodle's "Feedback comments". */
  commentColumn?: number;
  /** What full marks are worth. */
  points: number;
  students: Enrolled[];
}

export interface Enrolled {
  row: number;
  name: string;
  /** The number that the system also puts into the names of a download. */
  id: string;
  /** Logins, student numbers and email addresses. */
  aliases: string[];
  /** By the status in an English Moodle worksheet. */
  late?: boolean;
  /** Canvas's "Test Student", whom nobody misses. */
  isStandIn?: boolean;
}

/** What one system's reader makes of a sheet's values. */
export type Layout = Omit<Gradebook, "sheet">;
