import {
  mark,
  notMarked,
  type Assignment,
  type MarkOptions,
} from "@cgi-lab/cli/internal/check/assignment.ts";
import type { Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import { isolates } from "../sandbox/choose.ts";
import { Refused, type HandIn } from "../intake/hand-in.ts";
import { layOut } from "../intake/lay-out.ts";
import type { Given } from "../intake/own-work.ts";
import { codeIn } from "./code.ts";
import type { Graded } from "../marks/graded.ts";

/** What is the same for the whole class. */
export interface Grading {
  assignment: Assignment;
  given: Given;
  /** The download's path. */
  input: string;
  seconds: number;
  options: MarkOptions;
}

/** Nothing that a student hands in makes this throw. */
export async function gradeStudent(handIn: HandIn, grading: Grading): Promise<Graded> {
  const { student, id, aliases, late, team, handedInAt, upload } = handIn;
  const marking = await markHandIn(handIn, grading).catch((error: unknown) => {
    if (!(error instanceof Refused || (error instanceof Error && "syscall" in error))) throw error;
    return notMarked(grading.assignment, error.message);
  });
  const notes = [...handIn.notes, ...marking.notes];
  return {
    student,
    id,
    aliases,
    late: late === true || undefined,
    team,
    handedInAt,
    upload,
    from: { input: grading.input, student },
    isolated: handIn.url === undefined ? isolates(grading.options.sandbox) : undefined,
    code: {},
    pointers: [],
    ...marking,
    notes,
    doubts: [...(handIn.doubts ?? []), ...(marking.doubts ?? [])],
  };
}

async function markHandIn(
  handIn: HandIn,
  { assignment, given, seconds, options }: Grading,
): Promise<Marking & Partial<Pick<Graded, "code">>> {
  if (handIn.notMarked !== undefined) return notMarked(assignment, handIn.notMarked);
  if (handIn.url !== undefined) return mark(assignment, handIn.url, seconds, options);

  const work = await layOut(handIn, given);
  try {
    const code = codeIn(work.folder);
    const marking = await mark(assignment, work.folder, seconds, options);
    // What is missing may lie in the archive.
    if (marking.problem !== undefined && work.unopened.length > 0)
      return notMarked(assignment, `${work.unopened.join(" ")} Unpack it by hand, or ask for a zip.`);
    const doubts = [
      ...(work.doubts ?? []),
      ...work.unopened.map((why) => `${why} The work may be in it.`),
      ...(marking.doubts ?? []),
    ];
    return { ...marking, notes: [...work.notes, ...work.unopened, ...marking.notes], doubts, code };
  } finally {
    work.remove();
  }
}
