import { posix } from "node:path";
import { archiveStem } from "../archives.ts";
import { isProgramName } from "@cgi-lab/cli/internal/run/work/project.ts";

/** Takes the latest attempt that may hold a program. `oldestFirst` are the attempts' dates. */
export function chooseAttempt(
  oldestFirst: readonly string[],
  pathsOf: (date: string) => string[],
): { taken?: string; notes: string[]; doubts: string[] } {
  const workOf = (date: string): string[] => pathsOf(date).filter(mayBeProgram);
  const latest = oldestFirst.at(-1);
  const taken = oldestFirst.findLast((date) => workOf(date).length > 0) ?? latest;
  if (taken === undefined || latest === undefined || oldestFirst.length === 1)
    return { taken, notes: [], doubts: [] };
  if (taken !== latest) {
    const doubt = `The latest attempt was passed over, since it holds no program, only ${pathsOf(latest).join(", ")}.`;
    return { taken, notes: [`Took the attempt of ${taken}.`], doubts: [doubt] };
  }
  // A student may have sent only the file that they mended.
  const [before, now] = [workOf(oldestFirst.at(-2) ?? taken), workOf(taken)];
  const dropped = now.length < before.length ? before.filter((path) => !now.includes(path)) : [];
  return {
    taken,
    notes: [`Took the latest of ${oldestFirst.length} attempts.`],
    doubts:
      dropped.length > 0
        ? [`The attempt before the one that was marked also has ${dropped.join(", ")}.`]
        : [],
  };
}

function mayBeProgram(path: string): boolean {
  const hasNoEnding = posix.extname(path) === "" && !/readme/i.test(path);
  return isProgramName(path) || archiveStem(path) !== undefined || hasNoEnding;
}
