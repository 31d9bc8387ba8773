import { join } from "node:path";
import { replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import type { Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import { gradescopeResults } from "@cgi-lab/cli/internal/check/report/gradescope.ts";
import { asUser } from "../../sandbox/other-user.ts";
import { markFolder, type Packed } from "./mark-folder.ts";

/** `root` is /autograder, and `user` is whom the student's code runs as. */
export async function run(packed: Packed, [root = "", user = ""]: string[]): Promise<void> {
  let marking: Marking;
  try {
    const sandbox = asUser(user, join(root, "source/student-runner.mjs"));
    marking = await markFolder(packed, join(root, "submission"), sandbox);
    marking.notes.push("It ran isolated, as a user without privileges.");
  } catch (error) {
    console.error(error);
    const notMarked = `The autograder failed: ${(error as Error).message}\nTell your instructor.`;
    marking = { notMarked, notes: [], results: [] };
  }
  // Gradescope means "hidden" for tests that carry no points.
  replaceFile(join(root, "results/results.json"), gradescopeResults(marking, "after_published"));
}
