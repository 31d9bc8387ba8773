import { indent, printable } from "../text.ts";

export interface Finding {
  /** A few words, as in the table of docs/deploying.md. */
  cause: string;
  problem: string;
  /** A shell command where one can mend it, else advice. */
  remedy: string;
}

export function formatFinding({ cause, problem, remedy }: Finding): string {
  return printable(`✗ ${cause}\n${indent(`${problem}\nMend: ${remedy}`, 2)}`);
}
