import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { loadAssignment, mark, passesCore } from "../check/assignment.ts";
import { replaceFile } from "../files.ts";
import { findApp } from "../lab.ts";
import { gradescopeResults } from "../report/gradescope.ts";
import { formatMarking } from "../report/text.ts";
import { onEverySave } from "../watch.ts";

interface CheckOptions {
  core?: boolean;
  watch?: boolean;
  format: "text" | "gradescope";
  out: string;
  timeout: number;
}

export async function check(name: string, given: string | undefined, options: CheckOptions): Promise<void> {
  const app = findApp(name);
  const assignment = await loadAssignment(app, options.core);
  const path = given === undefined ? app.main : resolve(given);
  const out = resolve(options.out);

  const runOnce = async (): Promise<void> => {
    const marking = await mark(assignment, path, options.timeout);
    if (options.watch) console.clear();
    console.log(formatMarking(marking));
    if (options.format === "gradescope") {
      replaceFile(out, gradescopeResults(marking));
      console.log(`\nWrote ${out}`);
    }
    if (options.watch) console.log("\nWaiting for you to save. Ctrl-C stops.");
    process.exitCode = passesCore(marking) ? 0 : 1;
  };

  if (options.watch) await onEverySave([statSync(path).isDirectory() ? path : dirname(path)], runOnce, out);
  else await runOnce();
}
