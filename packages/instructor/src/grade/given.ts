import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "@cgi-lab/cli/internal/base/files.ts";
import type { Given } from "../intake/own-work.ts";
import { findApps, type App } from "@cgi-lab/cli/internal/base/lab.ts";
import { starterProgram } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";

export async function givenFor(app: App): Promise<Given> {
  const sources = listFiles(join(app.folder, "src")).filter((path) => /(?<!\.test)\.ts$/.test(path));
  return {
    assignment: app.name,
    others: findApps()
      .map(({ name }) => name)
      .filter((name) => name !== app.name),
    starter: await starterProgram(app),
    solution: new Map(
      sources.map((path) => [`src/${path}`, readFileSync(join(app.folder, "src", path), "utf8")]),
    ),
  };
}
