import { existsSync, lstatSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { asServerNamesIt } from "../../publish/doctor/account.ts";
import { dataFindings } from "../../publish/doctor/data-folder.ts";
import type { Finding } from "../../publish/doctor/finding.ts";
import { permissionFindings } from "../../publish/doctor/permissions.ts";
import { Report } from "../../publish/doctor/report.ts";
import { scriptsIn } from "../../publish/doctor/scripts.ts";
import { trialFindings } from "../../publish/doctor/trial.ts";
import { hasModes } from "../../base/platform.ts";
import { shellCommand } from "../../run/host/shell.ts";
import { UserError } from "../../base/user-error.ts";

export async function doctor(given: string, { timeout }: { timeout: number }): Promise<void> {
  const path = asServerNamesIt(resolve(given));
  if (!lstatSync(path, { throwIfNoEntry: false })) throw new UserError(`There is no file or folder ${path}.`);
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  const scripts = isFolder ? scriptsIn(path) : [path];
  if (scripts.length === 0)
    throw new UserError(`There is no script in ${path}: no .cgi file, and none with a #! line.`);

  const report = new Report();
  for (const script of scripts) {
    console.log(report.add(script, await examine(script, isFolder ? path : dirname(path), timeout)));
  }
  console.log(report.summary());
  if (!hasModes) console.log("Modes and owners do not apply on this machine. Run doctor on the host too.");
  if (!report.isClean) process.exitCode = 1;
}

async function examine(script: string, examined: string, seconds: number): Promise<Finding[]> {
  if (!existsSync(script)) {
    const remedy = shellCommand({ lines: [["rm", script]] });
    return [{ cause: "symbolic link", about: script, problem: "It is a link to nothing.", remedy }];
  }
  return [
    ...permissionFindings(script),
    ...(await trialFindings(script, seconds)),
    ...dataFindings(script, examined),
  ];
}
