import { isWindows } from "../../base/platform.ts";
import { indent, printable, shellQuote } from "../../base/text.ts";

export interface Finding {
  /** A few words, as in the table of docs/deploying.md. */
  cause: string;
  /** The file or folder that is at fault. */
  about: string;
  problem: string;
  /** A shell command where one can mend it, else advice. */
  remedy: string;
  /** The same command for another copy of the file, so that a trial can test it. */
  command?: (path: string) => string;
}

/** What a trial run shows. */
export interface Fault {
  cause: string;
  problem: string;
  hint: string;
}

/** A remedy as a POSIX command, which gets the quoted path, and in words for Windows, which lacks the tools. */
export function mendedBy(
  fault: Pick<Finding, "cause" | "about" | "problem">,
  commandFor: (file: string) => string,
  advice: string,
): Finding {
  if (isWindows) return { ...fault, remedy: advice };
  const command = (path: string): string => commandFor(shellQuote(path));
  return { ...fault, remedy: command(fault.about), command };
}

export function formatFinding({ cause, problem, remedy }: Finding): string {
  return printable(`✗ ${cause}\n${indent(`${problem}\nMend: ${remedy}`, 2)}`);
}
