import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { chooseSandbox, isolates } from "./choose.ts";
import { noSandbox, plainFolder } from "@cgi-lab/cli/internal/run/sandbox.ts";

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["missing", undefined, /bubblewrap is not installed|needs Linux/],
  [
    "refused by the kernel",
    "echo 'bwrap: No permissions' >&2; exit 1",
    /bwrap: No permissions|prlimit|needs Linux/,
  ],
  [
    "refused by AppArmor",
    "echo 'bwrap: setting up uid map: Permission denied' >&2; exit 1",
    /AppArmor.*bwrap-userns-restrict|prlimit|needs Linux/,
  ],
])(
  "where bubblewrap is %s, grading says so and goes on, unless it was insisted on",
  async (_, script, reason) => {
    const { path, remove } = plainFolder();
    onTestFinished(remove);
    if (script) writeFileSync(join(path, "bwrap"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    vi.stubEnv("PATH", path);
    vi.stubEnv("VIRTUAL_ENV", "");

    expect(await chooseSandbox(undefined)).toEqual({
      sandbox: noSandbox,
      warning: expect.stringMatching(reason),
      reason: expect.stringMatching(reason),
    });
    await expect(chooseSandbox(true)).rejects.toBeInstanceOf(UserError);
    expect(await chooseSandbox(false)).toEqual({ sandbox: noSandbox });
  },
);

test.each(["/usr/bin/python3 -u", "/usr/bin/env python3"])(
  "without isolation, an activated virtualenv runs #!%s",
  async (line) => {
    const virtualenv = plainFolder();
    onTestFinished(virtualenv.remove);
    mkdirSync(join(virtualenv.path, "bin"));
    writeFileSync(join(virtualenv.path, "bin/python3"), '#!/bin/sh\necho virtualenv "$@"', { mode: 0o755 });
    vi.stubEnv("VIRTUAL_ENV", virtualenv.path);

    const { sandbox } = await chooseSandbox(false);
    const folder = await sandbox.roomFor(".").newFolder();
    onTestFinished(folder.remove);
    const path = join(folder.path, "a.py");
    writeFileSync(path, `#!${line}\nprint("system")`, { mode: 0o755 });
    const { stdout } = await folder.run({ path, variables: {}, seconds: 30, maxBytes: 1000 });
    expect([stdout.toString(), isolates(sandbox)]).toEqual([
      expect.stringMatching(/^virtualenv .*a\.py/),
      false,
    ]);
  },
);
