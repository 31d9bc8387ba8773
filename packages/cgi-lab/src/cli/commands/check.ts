import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isUrl, loadAssignment, mark, type Assignment } from "../../check/assignment.ts";
import { passesCore, type Marking } from "../../check/marking.ts";
import { postingNotice } from "../../check/deployed.ts";
import { newSeed } from "../../check/seed.ts";
import { replaceFile } from "../../base/files.ts";
import { COMMAND, findApp } from "../../base/lab.ts";
import { gradescopeResults } from "../../check/report/gradescope.ts";
import { formatMarking, formatNextStep, formatScore } from "../../check/report/text.ts";
import { whereWorkLies, withWork } from "../../run/work/app-work.ts";
import { printable, shellQuote } from "../../base/text.ts";
import { UserError } from "../../base/user-error.ts";
import { onEverySave } from "../../base/watch.ts";
import { progressKeeper } from "../../workbench/progress.ts";

interface CheckOptions {
  core?: boolean;
  watch?: boolean;
  seed?: string;
  replay?: string;
  format: "text" | "gradescope";
  out: string;
  timeout: number;
}

export async function check(name: string, given: string | undefined, options: CheckOptions): Promise<void> {
  const app = findApp(name);
  const assignment = await loadAssignment(app, options.core, { hidden: true });
  const replayed = options.replay === undefined ? undefined : sentenceLike(options.replay, assignment);
  const target = given === undefined ? whereWorkLies(app) : isUrl(given) ? given : resolve(given);
  const out = resolve(options.out);
  if (isUrl(target)) {
    if (options.watch) throw new UserError("--watch needs files to watch, and not a URL.");
    console.log(postingNotice([target]));
  }
  // Gradescope's paths mean nothing to a student, and a URL may hold a password.
  const isPortable = options.format === "gradescope" || isUrl(target);
  const checkCommand = isPortable ? undefined : `${ownCommand()} check ${app.name} ${shellQuote(target)}`;
  const settings = {
    seed: options.seed ?? newSeed(),
    checkCommand,
    keepsTranscripts: replayed !== undefined,
  };

  const runOnce = async (): Promise<void> => {
    const keepProgress = given === undefined && !options.core ? progressKeeper(withWork(app)) : undefined;
    const current = options.watch
      ? await loadAssignment(app, options.core, { hidden: true, afresh: true })
      : assignment;
    const whole = await mark(current, target, options.timeout, settings);
    keepProgress?.(whole);
    const marking = replayed
      ? { ...whole, results: whole.results.filter(({ sentence }) => sentence === replayed) }
      : whole;
    if (options.watch) console.clear();
    for (const { transcript } of marking.results) if (transcript) console.log(`${printable(transcript)}\n`);
    console.log(formatMarking(marking));
    if (!replayed && !marking.notMarked)
      console.log(
        `\n${formatScore(marking, app.name)}\n${formatNextStep(marking, given === undefined ? app.name : undefined)}`,
      );
    if (options.format === "gradescope") {
      replaceFile(out, gradescopeResults(whole));
      console.log(`\nWrote ${out}`);
    }
    if (options.watch) console.log("\nWaiting for you to save. Ctrl-C stops.");
    process.exitCode = exitCodeOf(marking);
  };

  if (!options.watch) return runOnce();
  // Not a whole project, in which a running server writes too.
  const watched =
    given === undefined ? [app.folder, withWork(app).main].filter((path) => existsSync(path)) : [target];
  const folders = watched.map((path) => (statSync(path).isDirectory() ? path : dirname(path)));
  await onEverySave([...new Set(folders)], runOnce, { unwatched: [out] });
}

function exitCodeOf(marking: Marking): number {
  return !marking.problem && passesCore(marking) ? 0 : 1;
}

function sentenceLike(words: string, { checks }: Assignment): string {
  const sentences = checks.map(({ sentence }) => sentence);
  const alike = sentences.includes(words)
    ? [words]
    : sentences.filter((each) => each.toLowerCase().includes(words.toLowerCase()));
  const [only, ...others] = alike;
  if (only !== undefined && others.length === 0) return only;
  const list = (only ? alike : sentences).join("\n  ");
  throw new UserError(`"${words}" must be a part of exactly one check's sentence:\n  ${list}`);
}

/** The command as this user starts it. */
function ownCommand(): string {
  const isThroughPackageManager = ["cgi-lab", "npx"].includes(process.env.npm_lifecycle_event ?? "");
  return isThroughPackageManager ? COMMAND : `node ${shellQuote(process.argv[1] ?? "")}`;
}
