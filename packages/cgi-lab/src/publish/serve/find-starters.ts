import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { isClutter } from "../../base/files.ts";
import { findAppsAndAssignments, projectRoot, type App } from "../../base/lab.ts";

/**
 * The folders that `new --assignment` made, in the project's root or where the user stands, as apps to serve. Each is
 * named after its folder, since the assignment's own name is taken.
 */
export function findStarters(): App[] {
  const assignments = findAppsAndAssignments().map(({ name }) => name);
  const nearby = new Set([projectRoot(), process.cwd()].flatMap((parent) => [parent, ...foldersIn(parent)]));
  const starters: App[] = [];
  for (const folder of nearby) {
    const main = assignments.map((name) => join(folder, `${name}.ts`)).find((path) => existsSync(path));
    if (!main || !existsSync(join(folder, "README.md"))) continue;
    let name = basename(folder).replace(/[^\w-]+/g, "-");
    while (assignments.includes(name) || starters.some((other) => other.name === name)) name = `my-${name}`;
    starters.push({ name, folder, main });
  }
  return starters;
}

function foldersIn(parent: string): string[] {
  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !isClutter(entry.name))
    .map(({ name }) => join(parent, name));
}
