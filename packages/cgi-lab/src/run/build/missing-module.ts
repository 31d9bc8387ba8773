import { existsSync, readdirSync } from "node:fs";
import { builtinModules } from "node:module";
import { basename, dirname, isAbsolute, join, parse, resolve } from "node:path";
import { isInside, parentsOf } from "../../base/files.ts";
import { findApps, isWorkspace, labRoot, projectRoot } from "../../base/lab.ts";

/** What to do about an import that leads nowhere. */
export function adviceOnModule(wanted: string, importer: string): string {
  if (wanted.startsWith(".") || isAbsolute(wanted)) {
    const path = resolve(dirname(importer), wanted);
    const near = namesIn(dirname(path)).find((name) => isTypoOf(parse(path).name, parse(name).name));
    return near
      ? `Did you mean "${wanted.slice(0, -basename(wanted).length)}${near}"?`
      : "There is no such file.";
  }

  const library = /^(@[^/]+\/)?[^/]*/.exec(wanted)?.[0] ?? wanted;
  const folders = [...parentsOf(importer), labRoot].map((folder) => join(folder, "node_modules"));
  if (folders.some((folder) => existsSync(join(folder, library))))
    return `${library} is installed, but has no "${wanted}". Its README says what to import.`;
  if (namesIn(dirname(importer)).some((name) => parse(name).name === parse(wanted).name))
    return `For the file beside this one, write "./${wanted}".`;

  const known = [
    ...namesIn(join(labRoot, "packages")),
    ...builtinModules.flatMap((name) => [name, `node:${name}`]),
    ...folders.flatMap(namesIn),
  ];
  const near = known.find((name) => name !== library && isTypoOf(library, name));
  const question = near ? `Did you mean "${near}"?` : "Check the spelling.";
  if (wanted.startsWith("node:") || !/^[\w@][\w./-]*$/.test(library)) return question;
  return `${question} If it is a library, install it with: ${installCommand(importer)} ${library}`;
}

function installCommand(importer: string): string {
  if (!isWorkspace || !isInside(projectRoot(), importer)) return "npm install";
  const app = findApps().find(
    ({ folder }) => isInside(folder, importer) && existsSync(join(folder, "package.json")),
  );
  return app ? `pnpm --filter ${app.name} add` : "pnpm add -w";
}

function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : [];
}

/** Whether two names differ only in case, and by one letter or a swap of two. */
function isTypoOf(typed: string, name: string): boolean {
  let [a, b] = [typed.toLowerCase(), name.toLowerCase()];
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  return Math.max(a.length, b.length) <= 1 || a === `${b[1] ?? ""}${b[0] ?? ""}${b.slice(2)}`;
}
