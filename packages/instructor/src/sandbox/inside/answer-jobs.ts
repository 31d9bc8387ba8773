/** Answers the grader's jobs, which come one at a time. The first message says that the program is ready. */
export function answerJobs(work: (job: never) => Promise<unknown>): void {
  // Otherwise this signal opens Node's debugger, to anything in the sandbox.
  process.on("SIGUSR1", () => undefined);
  process.on("message", (job) => void work(job as never).then((result) => process.send?.(result)));
  process.send?.("ready");
}
