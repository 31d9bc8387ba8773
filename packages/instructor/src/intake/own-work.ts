import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { takeSnapshot } from "@cgi-lab/cli/internal/run/host/snapshot.ts";
import { filesIn } from "@cgi-lab/cli/internal/run/work/app-work.ts";
import { NEVER_A_PROGRAM } from "@cgi-lab/cli/internal/run/work/parts.ts";
import { isProgramName, withoutCourseFiles, type Course } from "@cgi-lab/cli/internal/run/work/project.ts";
import { findAlike } from "../likeness/alike.ts";

/** What the course gives out for an assignment. */
export interface Given extends Course {
  starter: string;
  /** The course's own solution, by path from its app's folder. */
  solution: Map<string, string>;
}

/** The source of an app's own solution and of its twin, in any language. */
export function solutionOf({ folder }: App): Map<string, string> {
  const sources = withoutCourseFiles("", filesIn(takeSnapshot(folder))).filter(
    ({ path }) => isProgramName(path) && !NEVER_A_PROGRAM.test(path) && !/^(static|examples?)\//.test(path),
  );
  return new Map(sources.map(({ path, bytes }) => [path, bytes.toString()]));
}

/** A clone may be older than the teacher's own, so it is enough to be alike. */
export function isSolution(main: string, { solution, starter }: Given): boolean {
  const original = solution.get("src/main.ts") ?? "";
  const works = [main, original].map((code) => ({ name: "", files: new Map([["main.ts", code]]) }));
  return main === original || findAlike(works, [starter]).length > 0;
}
