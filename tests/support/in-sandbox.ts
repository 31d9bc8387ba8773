// Runs shell scripts and bundles TypeScript in a sandbox with small limits, and prints what came of it as JSON.
// It is a program, so that a test can start it as another user, with another node or from another copy of the project.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Isolation from "../../packages/instructor/src/sandbox/bubblewrap.ts";
import type { Room } from "../../packages/cgi-lab/src/run/sandbox.ts";

interface Order {
  project: string;
  submission: string;
  privatePaths?: string[];
  /** Each in a folder of its own, one after the other. */
  scripts?: string[];
  bundles?: string[];
}

const SMALL_LIMITS = { memoryMiB: 160, diskMiB: 4, files: 100, processes: 30 };

async function runIn(room: Room, script: string): Promise<unknown> {
  const folder = await room.newFolder();
  const path = join(folder.path, "script");
  writeFileSync(path, script.startsWith("#!") ? script : `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const variables = { PATH: "/usr/bin:/bin", NODE: process.execPath };
  const { stdout, stderr, exitCode } = await folder.run({ path, variables, seconds: 30, maxBytes: 100_000 });
  const files = readdirSync(folder.path, { recursive: true }).sort();
  folder.remove();
  return { stdout: stdout.toString(), stderr: stderr.toString(), exitCode, files };
}

function asResult(error: unknown): unknown {
  return { [(error as Error).constructor.name]: (error as Error).message };
}

const {
  project,
  submission,
  privatePaths,
  scripts = [],
  bundles = [],
} = JSON.parse(process.argv[2] ?? "") as Order;
const source = pathToFileURL(join(project, "packages/instructor/src/sandbox/bubblewrap.ts"));
const { bubblewrap } = (await import(source.href)) as typeof Isolation;
const room = (await bubblewrap(privatePaths, SMALL_LIMITS)).roomFor(submission);
const results: unknown[] = [];
for (const script of scripts) results.push(await runIn(room, script).catch(asResult));
for (const main of bundles)
  results.push(
    await room.bundle(join(submission, main), { debug: true }).then((code) => ({ code }), asResult),
  );
await room.close();
console.log(JSON.stringify(results));
