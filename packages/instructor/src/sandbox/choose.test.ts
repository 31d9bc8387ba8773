import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { chooseSandbox } from "./choose.ts";
import { noSandbox, plainFolder } from "@cgi-lab/cli/internal/run/sandbox.ts";

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["missing", undefined, /bubblewrap is not installed|needs Linux/],
  [
    "refused by the kernel",
    "echo 'bwrap: No permissions' >&2; exit 1",
    /bwrap: No permissions|prlimit|needs Linux/,
  ],
])(
  "where bubblewrap is %s, grading says so and goes on, unless it was insisted on",
  async (_, script, reason) => {
    const { path, remove } = plainFolder();
    onTestFinished(remove);
    if (script) writeFileSync(join(path, "bwrap"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    vi.stubEnv("PATH", path);

    expect(await chooseSandbox(undefined)).toEqual({
      sandbox: noSandbox,
      warning: expect.stringMatching(reason),
    });
    await expect(chooseSandbox(true)).rejects.toBeInstanceOf(UserError);
    expect(await chooseSandbox(false)).toEqual({ sandbox: noSandbox });
  },
);
