// A program that is not TypeScript is served as the checks run it: compiled, or with its #! line and line ends mended.
import { basename, join } from "node:path";
import { makeFolder, replaceFile } from "../base/files.ts";
import type { App } from "../base/lab.ts";
import { Ledger } from "../base/ledger.ts";
import { loadSubmission } from "../check/submission/load.ts";
import type { Submission } from "../check/submission/submission.ts";
import type { Build } from "../publish/serve/plug-in.ts";
import { COMMONJS_MANIFEST } from "../run/build/executable.ts";
import { noSandbox } from "../run/sandbox.ts";
import { whereWorkLies } from "../run/work/app-work.ts";

export async function prepare(app: App): Promise<Submission> {
  const place = whereWorkLies(app);
  const room = noSandbox.roomFor(place);
  return loadSubmission(place, { name: app.name, fields: [] }, room).finally(() => room.close());
}

/** The script that answers at a name in `cgi-bin`. A form may name one by its own file's name. */
export function scriptCalled(name: string, app: App, { script, scripts }: Submission): string | undefined {
  return name === `${app.name}.cgi` ? script : [...scripts.keys()].find((path) => basename(path) === name);
}

/**
 * Brings a lasting copy of the program up to date. It lies in the data folder, so that what the program writes
 * beside itself outlives a save, and is neither checked nor handed in.
 */
export function copyOf(app: App, submission: Submission, script: string, dataFolder: string): Build {
  const { files, scripts, variables } = submission;
  const folder = join(dataFolder, "programs", app.name);
  makeFolder(dataFolder, 0o700);
  // Or the project's own package.json would tell Node how to read a .js file.
  replaceFile(join(folder, "../package.json"), COMMONJS_MANIFEST);
  const ledger = new Ledger(folder, ".cgi-lab-built");
  for (const gone of ledger.untouched().filter((path) => !files.has(path))) ledger.remove(gone);
  for (const [path, bytes] of files) {
    if (!bytes) makeFolder(join(folder, path));
    else if (scripts.has(path) || ledger.compare(path, bytes) !== "own") ledger.install(path, bytes, 0o755);
  }
  return { copy: join(folder, script), variables };
}
