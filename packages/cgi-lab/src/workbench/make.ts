import { join } from "node:path";
import type { App } from "../base/lab.ts";
import { UserError } from "../base/user-error.ts";
import { NotMarked } from "../check/site.ts";
import type { Submission } from "../check/submission/submission.ts";
import type { BuildFault } from "../publish/serve/plug-in.ts";
import { executablePath, removeExecutable } from "../publish/site/build.ts";
import { bundle } from "../run/build/bundle.ts";
import { writeExecutable } from "../run/build/executable.ts";
import type { Program } from "../run/build/programs.ts";
import { isTypeScript } from "../run/work/app-work.ts";
import { prepare } from "./other-language.ts";

export type Made = BuildFault | { code: string; debugTwin: string } | { submission: Submission };

/**
 * Makes one program ready to be served. `public_html` gets the normal build, which is safe to copy to a host; the
 * server runs a debug twin that lies in `twins`.
 */
export async function make(app: App, program: Program, twins: string): Promise<Made> {
  try {
    if (isTypeScript(program)) return await buildBoth(program, twins);
    removeExecutable(program);
    return { submission: await prepare(app) };
  } catch (error) {
    const problem = error instanceof UserError || error instanceof NotMarked ? error.message : String(error);
    console.error(problem);
    return {
      title: error instanceof UserError ? "The script does not compile" : "The script cannot be run",
      problem,
    };
  }
}

async function buildBoth(program: Program, twins: string): Promise<Made> {
  const path = executablePath(program);
  const [code, debugCode] = await Promise.all([
    bundle(program.main),
    bundle(program.main, { debug: true, standsFor: path }),
  ]);
  const debugTwin = join(twins, `${program.name}.cgi`);
  writeExecutable(debugTwin, debugCode);
  const warning = writeExecutable(path, code);
  if (warning) console.warn(warning);
  return { code, debugTwin };
}
