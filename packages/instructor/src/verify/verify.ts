import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { isClutter } from "@cgi-lab/cli/internal/base/files.ts";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { withSlashes } from "@cgi-lab/cli/internal/base/platform.ts";
import { removeTemporaryFolder, temporaryFolder } from "@cgi-lab/cli/internal/base/temporary-folder.ts";
import { loadAssignment, mark } from "@cgi-lab/cli/internal/check/assignment.ts";
import type { Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import { lessonOf, starterFiles } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { programsOf } from "@cgi-lab/cli/internal/run/build/programs.ts";
import { isProgramName } from "@cgi-lab/cli/internal/run/work/project.ts";
import { writeFiles } from "@cgi-lab/cli/internal/run/working-copy.ts";
import { leaksOf } from "./leaks.ts";
import { caughtBy, checksLost, escapes, pointsEarned, sentencesLacking } from "./faults.ts";

export interface Verdict {
  /** What should be true of the assignment. */
  claim: string;
  /** Why it is not. None if it is. */
  faults: string[];
  /** What was seen on the way. */
  details?: string[];
  /** What the verdict rests on, one for each seed. */
  markings?: Marking[];
}

/** Proves an assignment, one claim at a time. The seeds are 1, 2 and so on, so that a run can be repeated. */
export async function* verdictsOn(app: App, seedCount: number, seconds: number): AsyncGenerator<Verdict> {
  const [all, core] = [
    await loadAssignment(app, false, { hidden: true }),
    await loadAssignment(app, true, { hidden: true }),
  ];
  const markWithSeeds = async (path: string, assignment = all): Promise<Marking[]> => {
    const markings: Marking[] = [];
    for (let seed = 1; seed <= seedCount; seed++)
      markings.push(await mark(assignment, path, seconds, { seed: String(seed) }));
    return markings;
  };
  const nameOf = (path: string): string => withSlashes(relative(app.folder, path));

  const solved = await markWithSeeds(app.folder);
  const solution = solved[0]?.source;
  yield {
    claim: `The solution${solution ? `, ${solution},` : ""} passes every check.`,
    faults: checksLost(solved),
    markings: solved,
  };

  for (const { main } of programsOf(app).filter(({ kind }) => kind === "by-hand")) {
    const markings = await markWithSeeds(main, core);
    yield { claim: `${nameOf(main)} passes the core checks.`, faults: checksLost(markings), markings };
  }

  const folder = temporaryFolder();
  writeFiles(
    new Map(Array.from(await starterFiles(app), ([path, text]) => [path, Buffer.from(text)])),
    folder,
  );
  const started = await markWithSeeds(folder);
  removeTemporaryFolder(folder);
  yield {
    claim: "The starter earns the header's point at most.",
    faults: pointsEarned(started, all.checks),
    markings: started,
  };

  // Only core checks count: a plain solution loses extra checks with or without its mistake.
  for (const path of mistakesOf(app)) {
    const markings = await markWithSeeds(path, core);
    yield {
      claim: `${nameOf(path)} fails.`,
      faults: escapes(markings),
      details: caughtBy(markings),
      markings,
    };
  }

  yield {
    claim: "The lesson lists the visible checks.",
    faults: sentencesLacking(lessonOf(app), all.checks),
  };
  yield { claim: "The handout holds no solution.", ...(await leaksOf(app)) };
}

function mistakesOf(app: App): string[] {
  const folder = join(app.folder, "mistakes");
  return (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .filter((entry) => !isClutter(entry.name) && (!entry.isFile() || isProgramName(entry.name)))
    .map(({ name }) => join(folder, name))
    .sort();
}
