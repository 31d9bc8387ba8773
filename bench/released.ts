import assert from "node:assert";
import { join } from "node:path";
import { labRoot } from "../packages/cgi-lab/src/base/lab.ts";
import { run, scratch } from "../tests/support/programs.ts";

export const FIRST_RELEASE = "07312ec";
export const SECOND_RELEASE = "ad72377";

/**
 * A release from git's history, installed in a temporary folder that `removeScratch` clears away.
 * Run its command with `cgiLab(args, { root })`.
 */
export async function releasedCheckout(commit = SECOND_RELEASE): Promise<string> {
  const [root, archive] = [scratch(), join(scratch(), "release.tar")];
  await succeed(labRoot, "git", "archive", `--output=${archive}`, commit);
  await succeed(root, "tar", "-xf", archive);
  await succeed(root, "pnpm", "install", "--frozen-lockfile", "--prefer-offline");
  return root;
}

async function succeed(cwd: string, command: string, ...args: string[]): Promise<void> {
  const { code, stdout, stderr } = await run(command, args, { cwd });
  assert(code === 0, `${command} ${args.join(" ")} failed: ${stdout}${stderr}`);
}
