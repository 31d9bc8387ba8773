import { existsSync, lstatSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { dataFindings } from "../doctor/data-folder.ts";
import { formatFinding, type Finding } from "../doctor/finding.ts";
import { permissionFindings } from "../doctor/permissions.ts";
import { executeBitFindings, interpreterFindings } from "../doctor/start-up.ts";
import { trialFindings } from "../doctor/trial.ts";
import { listFiles, readStart } from "../files.ts";
import { indent, plural, printable, shellQuote } from "../text.ts";
import { UserError } from "../user-error.ts";

export async function doctor(given: string, { timeout }: { timeout: number }): Promise<void> {
  const path = resolve(given);
  if (!lstatSync(path, { throwIfNoEntry: false })) throw new UserError(`There is no file or folder ${path}.`);
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  const scripts = isFolder
    ? listFiles(path)
        .map((file) => join(path, file))
        .filter(looksLikeScript)
    : [path];
  if (scripts.length === 0)
    throw new UserError(`There is no script in ${path}: no .cgi file, and none with a #! line.`);

  // A fault of a folder is the same for every script in it, so it is told once.
  const told = new Set<string>();
  for (const script of scripts) {
    const findings = await examine(script, isFolder ? path : dirname(path), timeout);
    console.log(`${findings.length === 0 ? "✓" : "✗"} ${printable(script)}`);
    for (const finding of findings) {
      const key = finding.problem.startsWith("It")
        ? script + finding.problem
        : finding.problem + finding.remedy;
      console.log(indent(told.has(key) ? `✗ ${finding.cause}, as above` : formatFinding(finding), 2));
      told.add(key);
    }
  }
  console.log(
    told.size === 0
      ? `All is well with ${plural(scripts.length, "script")}.`
      : `${plural(told.size, "problem")} to mend.`,
  );
  if (told.size > 0) process.exitCode = 1;
}

function looksLikeScript(path: string): boolean {
  if (/\.f?cgi$/.test(path)) return true;
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() === true && /^\ufeff?#!/.test(readStart(path).toString());
}

async function examine(script: string, examined: string, seconds: number): Promise<Finding[]> {
  if (!existsSync(script)) {
    return [
      { cause: "symbolic link", problem: "It is a link to nothing.", remedy: `rm ${shellQuote(script)}` },
    ];
  }
  const cannotStart = interpreterFindings(script);
  return [
    ...executeBitFindings(script),
    ...permissionFindings(script),
    ...cannotStart,
    ...(cannotStart.length === 0 ? await trialFindings(script, seconds) : []),
    ...dataFindings(script, examined),
  ];
}
