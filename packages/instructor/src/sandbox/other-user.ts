// Isolation for a container, where bubblewrap may not start: the submission runs as a user who owns nothing else.
import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, mkdirSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { unlessRefused } from "@cgi-lab/cli/internal/base/files.ts";
import { removeTemporaryFolder, temporaryFolder } from "@cgi-lab/cli/internal/base/temporary-folder.ts";
import { CompileError } from "@cgi-lab/cli/internal/run/build/bundle.ts";
import { takeSnapshot } from "@cgi-lab/cli/internal/run/host/snapshot.ts";
import type { Room, Sandbox } from "@cgi-lab/cli/internal/run/sandbox.ts";
import { writeFiles } from "@cgi-lab/cli/internal/run/working-copy.ts";
import { isRoot } from "./cell.ts";
import type { Bundled } from "./inside/bundler.ts";
import { ScriptCell } from "./script-cell.ts";
import { UserProcess, type User } from "./user-process.ts";

const BUNDLE_SECONDS = 120;
const OPEN_TO_ALL = ["/tmp", "/var/tmp", "/dev/shm"];

/**
 * Every process and temporary file of this user is taken for the submission's, and is removed. So use one room at a
 * time, for a folder. `program` is inside/user-runner.ts, bundled.
 */
export function asUser(name: string, program: string): Sandbox {
  if (!isRoot) throw new Error("Only root can run a submission as another user.");
  const [uid, gid] = ["-u", "-g"].map((flag) =>
    Number(spawnSync("id", [flag, name], { encoding: "utf8" }).stdout),
  );
  if (!uid || !gid) throw new Error(`There is no user ${name} without privileges to run the submission as.`);
  return { roomFor: (submission) => roomFor(submission, { uid, gid }, program) };
}

function roomFor(submission: string, user: User, program: string): Room {
  // The user owns `work`, but cannot put a link in its place.
  const outside = temporaryFolder();
  const [work, sources] = [join(outside, "work"), join(outside, "sources")];
  chmodSync(outside, 0o755);
  mkdirSync(work);
  const runner = new UserProcess(user, program);
  const cell = new ScriptCell(runner, work, user.uid);

  return {
    async newFolder() {
      await cell.isAsNew();
      await runner.start();
      removeLeftovers(user);
      const path = cell.newFolder();
      return { path, run: (run) => cell.run(run), remove: () => cell.removeFolder(path) };
    },
    async bundle(main, options) {
      mkdirSync(sources, { recursive: true });
      writeFiles(takeSnapshot(submission), sources);
      const job = { main: join(sources, relative(submission, main)), options };
      const bundled = await runner.ask<Bundled>(job, BUNDLE_SECONDS);
      if ("problem" in bundled) throw new CompileError(bundled.problem);
      return bundled.code;
    },
    async close() {
      await cell.close();
      removeLeftovers(user);
    },
  };
}

/** So that each check starts with no data, also for a program that keeps it in /tmp. */
function removeLeftovers({ uid }: User): void {
  for (const folder of OPEN_TO_ALL) {
    const paths = (unlessRefused(() => readdirSync(folder)) ?? []).map((name) => join(folder, name));
    for (const path of paths)
      if (unlessRefused(() => lstatSync(path).uid) === uid) removeTemporaryFolder(path);
  }
}
