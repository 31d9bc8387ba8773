import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { runScript, type Outcome } from "./run-script.ts";
import type { Snapshot } from "./snapshot.ts";
import { cgiVariables, type ScriptRequest } from "./variables.ts";

const MAX_OUTPUT_BYTES = 2 * 1024 * 1024;

const leftOver = new Set<string>();
process.on("exit", () => leftOver.forEach(removeTemporaryFolder));

/** A folder that is removed when the command ends, if not before. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "cgi-lab-"));
  leftOver.add(folder);
  return folder;
}

function removeTemporaryFolder(folder: string): void {
  leftOver.delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // A script has taken away the right to remove something.
    execFileSync("sh", ["-c", 'chmod -R u+rwx "$0"; rm -rf "$0"; true', folder], { stdio: "ignore" });
  }
}

/** A throwaway account with a script in its `public_html/cgi-bin`. It keeps tidy; it is no security sandbox. */
export class WorkingCopy {
  readonly home = temporaryFolder();
  readonly dataFolder = join(this.home, "cgi-data");
  readonly script: string;
  readonly scriptName: string;
  readonly #cgiBin = join(this.home, "public_html", "cgi-bin");
  readonly #files: Snapshot;

  constructor(files: Snapshot, script: string) {
    this.#files = files;
    mkdirSync(this.#cgiBin, { recursive: true });
    mkdirSync(this.dataFolder);
    for (const [path, bytes] of files) {
      if (bytes) writeFileSync(join(this.#cgiBin, path), bytes, { mode: 0o755 });
      else mkdirSync(join(this.#cgiBin, path), { recursive: true });
    }
    this.script = join(this.#cgiBin, script);
    this.scriptName = `/cgi-bin/${basename(script)}`;
  }

  run(request: ScriptRequest, seconds: number, more: Record<string, string> = {}): Promise<Outcome> {
    const { script: file, scriptName, dataFolder } = this;
    const place = { file, scriptName, dataFolder, documentRoot: join(this.home, "public_html") };
    const variables = { ...cgiVariables(request, place), ...more };
    return runScript({ path: file, variables, input: request.body, seconds, maxBytes: MAX_OUTPUT_BYTES });
  }

  /** Those of the copied files that the script has written to. */
  changedFiles(): string[] {
    const differs = (path: string, bytes: Buffer): boolean => {
      try {
        const stats = lstatSync(path);
        return stats.isFile() && (stats.size !== bytes.length || !readFileSync(path).equals(bytes));
      } catch {
        return false;
      }
    };
    return [...this.#files].flatMap(([file, bytes]) =>
      bytes && differs(join(this.#cgiBin, file), bytes) ? file : [],
    );
  }

  remove(): void {
    removeTemporaryFolder(this.home);
  }
}
