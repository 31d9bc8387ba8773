import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { appFiles } from "@cgi-lab/cli/internal/cli/new/app-files.ts";
import { ownStarter, plainStarter } from "@cgi-lab/cli/internal/run/work/starters.ts";
import { solutionOf } from "../intake/own-work.ts";

/** Text is compared in runs of this many words and signs, so that its layout does not matter. */
const RUN_LENGTH = 8;

/** About eight lines. A worked example may well share three or four with a solution. */
const RUNS_IN_A_ROW = 80;

/** Tells whether a passage holds most of a file of one of these apps' solutions, or a long stretch of one. */
export function quoteFinder(apps: readonly App[]): (passage: string) => boolean {
  // What programs start from is nobody's solution.
  const starters = [
    appFiles("")["src/main.ts"],
    plainStarter(),
    ...apps.flatMap((app) => [...ownStarter(app).values()]),
  ];
  const given = new Set(starters.flatMap((starter) => runsIn(String(starter))));
  const sources = apps
    .flatMap((app) => [...solutionOf(app).values()])
    .map((source) => new Set(runsIn(source).filter((run) => !given.has(run))));

  return (passage) => {
    const runs = runsIn(passage);
    return sources.some((source) => {
      let inARow = 0;
      const isLong = runs.some((run) => (inARow = source.has(run) ? inARow + 1 : 0) >= RUNS_IN_A_ROW);
      const shared = new Set(runs.filter((run) => source.has(run))).size;
      return isLong || shared > Math.max(RUN_LENGTH, source.size / 2);
    });
  };
}

/** Without imports, comment lines and fences, and without the commas and quotes that a formatter changes. */
function runsIn(text: string): string[] {
  const code = text.replace(/^[\s>]*(import |\/\/|\/?\*|```|~~~).*|^\s*>/gm, "");
  const tokens = code.match(/\w+|[^\w\s,;"']/g) ?? [];
  return tokens.slice(RUN_LENGTH - 1).map((_, start) => tokens.slice(start, start + RUN_LENGTH).join(" "));
}
