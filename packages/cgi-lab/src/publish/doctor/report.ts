import { indent, plural, printable } from "../../base/text.ts";
import { formatFinding, type Finding } from "./finding.ts";

/** A fault of a folder is the same for every script in it, so each fault is told in full only once. */
export class Report {
  readonly #told = new Set<string>();
  #scripts = 0;

  get isClean(): boolean {
    return this.#told.size === 0;
  }

  /** Returns what to print about the script. */
  add(script: string, findings: readonly Finding[]): string {
    this.#scripts++;
    const entries = findings.map((finding) => {
      const fault = `${finding.cause}\0${finding.about}`;
      const entry = this.#told.has(fault) ? `✗ ${finding.cause}, as above` : formatFinding(finding);
      this.#told.add(fault);
      return indent(entry, 2);
    });
    return [`${findings.length === 0 ? "✓" : "✗"} ${printable(script)}`, ...entries].join("\n");
  }

  summary(): string {
    return this.isClean
      ? `All is well with ${plural(this.#scripts, "script")}.`
      : `${plural(this.#told.size, "problem")} to mend.`;
  }
}
