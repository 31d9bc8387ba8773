import type { SpawnOptions } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { findApps, labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { readJsonObject } from "../../packages/cgi-lab/src/base/manifest.ts";
import { finished, run, scratch, start, until, type Finished } from "./programs.ts";

/** In a checkout, or in an installed handout. */
export function commandIn(root = labRoot): string {
  const tools = existsSync(join(root, "packages")) ? root : join(root, "node_modules/cgi-lab");
  return join(tools, "packages/cgi-lab/bin/cgi-lab.js");
}

export function cgiLab(args: string[], options: SpawnOptions & { root?: string } = {}): Promise<Finished> {
  return run(process.execPath, [commandIn(options.root), ...args], options);
}

const ROOT_FILES = [
  "LICENSE",
  "CONTRIBUTING.md",
  "package.json",
  "pnpm-lock.yaml",
  "pnpm-workspace.yaml",
  "tsconfig.base.json",
];

/** A copy of the project that a test may build in and change. It borrows this one's libraries. */
export function copyOfProject(): string {
  const root = join(scratch(), "lab");
  mkdirSync(root);
  const filter = (path: string): boolean => !/(node_modules|cgi-bin|\/dist)$/.test(path);
  for (const name of ["apps", "docs", "packages", "public_html", ...ROOT_FILES]) {
    cpSync(join(labRoot, name), join(root, name), { recursive: true, filter });
  }
  symlinkSync(join(labRoot, "node_modules"), join(root, "node_modules"));
  lendAppLibraries(root);
  return root;
}

/** A library that a student has added to one app lies in that app's own node_modules. */
function lendAppLibraries(root: string): void {
  for (const { name, folder } of findApps()) {
    const manifest = join(folder, "package.json");
    const { dependencies = {} } = existsSync(manifest) ? readJsonObject(manifest) : {};
    for (const [library, version] of Object.entries(dependencies as Record<string, string>)) {
      const installed = join(folder, "node_modules", library);
      const isShared = existsSync(join(labRoot, "node_modules", library));
      if (isShared || version.startsWith("workspace:") || !existsSync(installed)) continue;
      const link = join(root, "apps", name, "node_modules", library);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(installed, link);
    }
  }
}

export interface Running {
  url: string;
  stop(): Promise<unknown>;
}

export async function startServe(
  root: string,
  args: string[] = [],
  command = commandIn(root),
): Promise<Running & { output(): string }> {
  const env = { ...process.env, CGI_DATA_DIR: undefined };
  const child = start(process.execPath, [command, "serve", "--port", "0", ...args], {
    cwd: root,
    env,
    timeout: 900_000,
  });
  const end = finished(child);
  let output = "";
  child.stdout.on("data", (text: string) => (output += text));
  await until(() => output.includes("Ctrl-C") || child.exitCode !== null, "cgi-lab serve");
  const url = /http:\/\/\S+/.exec(output)?.[0];
  if (!url) throw new Error((await end).stderr);
  return { url, output: () => output, stop: () => (child.kill(), end) };
}
