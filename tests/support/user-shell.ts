import { join } from "node:path";
import { expect } from "vitest";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { run, scratch } from "./programs.ts";

// As in a user's own shell: without what pnpm has set for this test run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(p?npm_(?!config_registry)|INIT_CWD|NODE_PATH|VITEST|CI$)/i.test(name),
  ),
);

/** Runs a command that must succeed, and returns its output. */
export async function sh(cwd, command) {
  const { code, signal, stdout, stderr } = await run("sh", ["-c", command], { cwd, env });
  expect(signal, `${command} was killed, or ran out of time\n${stdout}${stderr}`).toBeNull();
  expect(code, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export async function freshClone() {
  const clone = join(scratch(), "clone");
  await sh(labRoot, `git clone --quiet . '${clone}'`);
  await sh(clone, "pnpm install");
  return clone;
}
