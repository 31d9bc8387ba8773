import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "@cgi-lab/cli/internal/base/files.ts";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { appFiles } from "@cgi-lab/cli/internal/cli/new/app-files.ts";

/** Text is compared in runs of this many words and signs, so that its layout does not matter. */
const RUN_LENGTH = 8;

/** A passage is a quote if most of it is found in a solution, or if this many runs in a row are. */
const RUNS_IN_A_ROW = 25;

/** Tells whether a passage quotes the source of one of these apps. */
export function quoteFinder(apps: readonly App[]): (passage: string) => boolean {
  const solutions = new Set(apps.flatMap(sourcesOf).flatMap(runsIn));
  // What every program starts from is nobody's solution.
  for (const run of runsIn(appFiles("")["src/main.ts"] ?? "")) solutions.delete(run);

  return (passage) => {
    const found = runsIn(passage).map((run) => solutions.has(run));
    let inARow = 0;
    const isLong = found.some((isFound) => (inARow = isFound ? inARow + 1 : 0) >= RUNS_IN_A_ROW);
    return isLong || found.filter(Boolean).length > found.length / 2;
  };
}

function sourcesOf(app: App): string[] {
  const folder = join(app.folder, "src");
  return listFiles(folder)
    .map((file) => join(folder, file))
    .filter((path) => /(?<!\.test)\.[jt]s$/.test(path) && existsSync(path))
    .map((path) => readFileSync(path, "utf8"));
}

/** Without imports, comment lines and fences, and without the commas and quotes that a formatter changes. */
function runsIn(text: string): string[] {
  const code = text.replace(/^[\s>]*(import |\/\/|\/?\*|```|~~~).*|^\s*>/gm, "");
  const tokens = code.match(/\w+|[^\w\s,;"']/g) ?? [];
  return tokens.slice(RUN_LENGTH - 1).map((_, start) => tokens.slice(start, start + RUN_LENGTH).join(" "));
}
