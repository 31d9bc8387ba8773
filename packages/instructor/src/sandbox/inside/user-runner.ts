// Is started by root, becomes the user whose ids it is given, and then bundles and runs a submission.
import { stop } from "esbuild";
import { bundle } from "@cgi-lab/cli/internal/run/build/bundle.ts";
import { runScript, type Run } from "@cgi-lab/cli/internal/run/host/run-script.ts";
import { answerJobs } from "./answer-jobs.ts";
import type { Bundled, BundleJob } from "./bundler.ts";

const [uid, gid] = process.argv.slice(2).map(Number);
if (!uid || !gid) throw new Error("Give the ids of a user and a group other than root.");
// A process that has changed its own user cannot be traced by that user's other processes.
process.setgroups?.([]);
process.setgid?.(gid);
process.setuid?.(uid);
// Anywhere else, endAllOthers would end the processes of whoever started this.
if (process.getuid?.() !== uid) throw new Error("The user could not be changed.");

process.on("disconnect", () => {
  endAllOthers();
  process.exit();
});

answerJobs((job: Run[] | BundleJob) =>
  (Array.isArray(job) ? Promise.all(job.map((run) => runScript(run))) : bundled(job)).finally(endAllOthers),
);

async function bundled({ main, options }: BundleJob): Promise<Bundled> {
  try {
    return { code: await bundle(main, options) };
  } catch (error) {
    return { problem: (error as Error).message };
  } finally {
    await stop();
  }
}

/** The kernel does this in one step, which no fork can outrun. */
function endAllOthers(): void {
  try {
    process.kill(-1, "SIGKILL");
  } catch {
    // None was left.
  }
}
