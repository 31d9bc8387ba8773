import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isWindows } from "./platform.ts";

const leftOver = new Set<string>();
process.on("exit", () => leftOver.forEach(removeTemporaryFolder));

/** A folder that is removed when the command ends, if not before. Its path has no links in it. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "cgi-lab-")));
  leftOver.add(folder);
  return folder;
}

export function removeTemporaryFolder(folder: string): void {
  leftOver.delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // A script has taken away the right to remove something.
    if (!isWindows)
      execFileSync("sh", ["-c", 'chmod -R u+rwx "$0"; rm -rf "$0"; true', folder], { stdio: "ignore" });
  }
}
