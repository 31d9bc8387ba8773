import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { planHandout, type Handout } from "../handout/plan.ts";
import { quoteFinder } from "../handout/quotes.ts";
import { solutionOf } from "../intake/own-work.ts";

/** A shorter file, such as an empty `__init__.py`, is found in other files by chance. */
const LEAST_CHARACTERS = 40;

/** Plans the app's handout, and looks in it for the solution and the hidden checks. */
export async function leaksOf(app: App): Promise<{ faults: string[]; details?: string[] }> {
  try {
    const handout = await planHandout([app], []);
    const details = handout.censored.map((path) => `A quote of a solution will be left out of ${path}`);
    return { faults: leaksIn(handout, app), details };
  } catch (error) {
    if (error instanceof UserError) return { faults: [error.message] };
    throw error;
  }
}

function leaksIn({ files, starters, tools }: Handout, app: App): string[] {
  const solution = [...solutionOf(app)].filter(([, text]) => bare(text).length >= LEAST_CHARACTERS);
  const hidden = join(app.folder, "hidden-checks.ts");
  const secrets = new Map(solution);
  if (existsSync(hidden)) secrets.set("hidden-checks.ts", readFileSync(hidden, "utf8"));

  // The starter may share files with the solution, under their own names, as long as it leaves one to write.
  const isShared = ([name, text]: [string, string]): boolean =>
    starters.some(
      (path) => posix.basename(path) === posix.basename(name) && bare(String(files.get(path))) === bare(text),
    );
  if (!solution.every((file) => file[0].endsWith("by-hand.ts") || isShared(file)))
    for (const [name] of solution.filter(isShared)) if (!name.endsWith("by-hand.ts")) secrets.delete(name);

  const isQuote = quoteFinder([app]);
  return [...files]
    .filter(([path]) => path !== tools.path)
    .flatMap(([path, content]) => {
      const text = content.toString();
      const [copied] = [...secrets].find(([, secret]) => bare(text).includes(bare(secret))) ?? [];
      if (copied !== undefined) return `${path} holds ${copied}.`;
      // A page has lost its quotes already.
      return !path.endsWith(".md") && isQuote(text) ? `${path} holds much of the solution.` : [];
    });
}

function bare(text: string): string {
  return text.replace(/\s/g, "");
}
