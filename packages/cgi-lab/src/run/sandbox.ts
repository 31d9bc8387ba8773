import { setMaxListeners } from "node:events";
import { bundle, type BundleOptions } from "./build/bundle.ts";
import { runScript, type Outcome, type Run } from "./host/run-script.ts";
import { removeTemporaryFolder, temporaryFolder } from "../base/temporary-folder.ts";

/** Where students' code is compiled and run. */
export interface Sandbox {
  /** Gives one submission, a file or a folder, a room of its own. */
  roomFor(submission: string): Room;
}

/** Use one folder at a time, and touch its files only while nothing runs. */
export interface Room {
  newFolder(): Promise<Folder>;
  /** `main` is one of the submission's own files. */
  bundle(main: string, options?: BundleOptions): Promise<string>;
  /** Ends whatever still runs. */
  close(): Promise<void>;
}

export interface Folder {
  /** The same for the caller and for what runs in it. Do not resolve its links. */
  path: string;
  run(run: Omit<Run, "onOutput" | "signal">): Promise<Outcome>;
  remove(): void;
}

/** A folder with no isolation: what runs there may do all that the user may. */
export function plainFolder(): Folder {
  const path = temporaryFolder();
  return { path, run: runScript, remove: () => removeTemporaryFolder(path) };
}

export const noSandbox: Sandbox = {
  roomFor() {
    const closing = new AbortController();
    const { signal } = closing;
    // Each script that runs listens to it.
    setMaxListeners(0, signal);
    return {
      newFolder: () => Promise.resolve({ ...plainFolder(), run: (run) => runScript({ ...run, signal }) }),
      bundle,
      close() {
        closing.abort();
        return Promise.resolve();
      },
    };
  },
};
