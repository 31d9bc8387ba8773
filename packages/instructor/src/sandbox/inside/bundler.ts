// Runs inside a sandbox, where an import can reach only the submission and the libraries.
import { bundle, type BundleOptions } from "@cgi-lab/cli/internal/run/build/bundle.ts";
import { answerJobs } from "./answer-jobs.ts";

export interface BundleJob {
  main: string;
  options?: BundleOptions;
}

export type Bundled = { code: string } | { problem: string };

answerJobs(({ main, options }: BundleJob): Promise<Bundled> =>
  bundle(main, options).then(
    (code) => ({ code }),
    (error: unknown) => ({ problem: (error as Error).message }),
  ),
);
