import { join } from "node:path";
import { cgiLab } from "./command.ts";
import { run, scratch } from "./programs.ts";

/** A fresh handout of these assignments, installed as a student would have it. */
export async function installedHandout(...names: string[]): Promise<string> {
  const root = join(scratch(), "course");
  for (const step of [
    () => cgiLab(["handout", ...names, "--to", root]),
    () => run("pnpm", ["install", "--prefer-offline", "--frozen-lockfile"], { cwd: root }),
  ]) {
    const { code, stdout, stderr } = await step();
    if (code !== 0) throw new Error(stdout + stderr);
  }
  return root;
}
