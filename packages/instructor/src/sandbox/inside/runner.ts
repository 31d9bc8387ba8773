// Runs inside a sandbox, and starts a submission's scripts there.
import { closeSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { runScript, type Outcome, type Run } from "@cgi-lab/cli/internal/run/host/run-script.ts";
import { answerJobs } from "./answer-jobs.ts";

// Anywhere else, endAllOthers would end every process of the user. Process 1 is bubblewrap's.
if (process.pid !== 2) throw new Error("This program runs only inside a sandbox.");

closeInheritedFiles();
if (process.env.RUN_AS) {
  const id = Number(process.env.RUN_AS);
  process.setgroups?.([]);
  process.setgid?.(id);
  process.setuid?.(id);
}

answerJobs(async (runs: Run[]): Promise<Outcome[]> => {
  const outcomes = await Promise.all(runs.map((run) => runScript(run)));
  await endAllOthers();
  return outcomes;
});

async function endAllOthers(): Promise<void> {
  try {
    for (;;) {
      process.kill(-1, "SIGKILL");
      await sleep(1);
    }
  } catch {
    // None is left.
  }
}

/** The grader's shell may have left files open, which every script would inherit. Node's own close on exec. */
function closeInheritedFiles(): void {
  const CLOSE_ON_EXEC = 0o2000000;
  for (const descriptor of readdirSync("/proc/self/fdinfo").map(Number)) {
    const info = `/proc/self/fdinfo/${descriptor}`;
    if (descriptor <= 2 || !existsSync(info)) continue;
    const flags = /^flags:\s*(\d+)/m.exec(readFileSync(info, "latin1"))?.[1] ?? "0";
    if (!(Number.parseInt(flags, 8) & CLOSE_ON_EXEC)) closeSync(descriptor);
  }
}
