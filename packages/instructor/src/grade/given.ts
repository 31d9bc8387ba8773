import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { starterFiles } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { cluesFor } from "@cgi-lab/cli/internal/run/work/app-work.ts";
import { isProgramName } from "@cgi-lab/cli/internal/run/work/project.ts";
import { solutionOf, type Given } from "../intake/own-work.ts";

export async function givenFor(app: App): Promise<Given> {
  const { assignment, others, starterPrints } = cluesFor(app.name, app);
  const programs = [...(await starterFiles(app))].filter(([path]) => isProgramName(path));
  const starter = programs.map(([, content]) => content.toString()).join("\n");
  return { assignment, others, starterPrints, starter, solution: solutionOf(app) };
}
