import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../files.ts";
import type { Given } from "../intake/own-work.ts";
import { findApps, type App } from "../lab.ts";
import { starterFiles } from "../new/starter-files.ts";

export async function givenFor(app: App): Promise<Given> {
  const sources = listFiles(join(app.folder, "src")).filter((path) => /(?<!\.test)\.ts$/.test(path));
  const starters = Object.entries(await starterFiles(app)).filter(([path]) => path.endsWith(".ts"));
  return {
    assignment: app.name,
    others: findApps()
      .map(({ name }) => name)
      .filter((name) => name !== app.name),
    starters: starters.map(([, text]) => text),
    solution: new Map(
      sources.map((path) => [`src/${path}`, readFileSync(join(app.folder, "src", path), "utf8")]),
    ),
  };
}
