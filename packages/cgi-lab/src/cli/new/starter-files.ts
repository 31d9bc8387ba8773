import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAssignment } from "../../check/assignment.ts";
import { COMMAND, type App } from "../../base/lab.ts";
import { UserError } from "../../base/user-error.ts";
import { helperStarter, ownStarter, plainStarter } from "../../run/work/starters.ts";

/** Contents by relative path, with `/`. */
export type Files = Map<string, string | Buffer>;

interface StarterOptions {
  /** A plain Node program, without the helper. */
  byHand?: boolean;
  /** Where our own starter goes. */
  main?: string;
  /** What its first line tells the student to run. */
  checkCommand?: string;
}

/** What a student starts an assignment from: the app's `starter/`, or else a page with a TODO for each core check. */
export async function starterFiles(
  app: App,
  { byHand, main = "src/main.ts", checkCommand = `${COMMAND} check ${app.name}` }: StarterOptions = {},
): Promise<Files> {
  const own = ownStarter(app);
  const taken = ["README.md", "checks.ts", "checks.test.ts"].find((path) => own.has(path));
  if (taken)
    throw new UserError(`${app.name}'s starter/${taken} would replace the assignment's ${taken}. Rename it.`);
  if (own.size > 0) return own;

  const { checks } = await loadAssignment(app, true);
  const todos = checks.slice(1).map(({ sentence }) => sentence.replace(/\s+/g, " "));
  const program = byHand ? plainStarter(todos) : helperStarter(app.name, todos);
  const advice = `// The assignment is in README.md. To see how far you are: ${checkCommand} --watch\n`;
  return new Map([[main, advice + program]]);
}

/** A script stays ready to run. */
export function modeFor(content: string | Buffer): number {
  return content.toString("latin1", 0, 2).startsWith("#!") ? 0o755 : 0o644;
}

/** The lesson as students get it. */
export function lessonOf(app: App): string {
  const path = join(app.folder, "README.md");
  if (!existsSync(path)) throw new UserError(`${app.name} has no assignment to read: there is no ${path}.`);
  return studentsPartOf(path);
}

const COURSE_ONLY = /^[ \t]*<!--\s*course[ -]only\s*-->/im;
const COURSE_PART = new RegExp(`${COURSE_ONLY.source}[^]*?<!--\\s*end\\s*-->[ \\t]*\\n*`, "gim");

/** A page without the parts that only the course shows. */
export function studentsPartOf(path: string): string {
  const page = readFileSync(path, "utf8")
    .replace(/^\ufeff|\r/g, "")
    .replace(COURSE_PART, "");
  if (COURSE_ONLY.test(page))
    throw new UserError(`In ${path}, a <!-- course only --> has no <!-- end --> after it.`);
  return page;
}
