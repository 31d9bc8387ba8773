import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratch, writeScript } from "../../../../../tests/support/programs.ts";
import { trialFindings } from "./trial.ts";

const OK = String.raw`printf 'Content-Type: text/plain\n\nok'`;

test("a crash names the script's own folder, also where the temporary folder lies behind a link", async () => {
  const link = join(scratch(), "tmp");
  symlinkSync(scratch(), link);
  const folder = scratch();
  vi.stubEnv("TMPDIR", link);
  onTestFinished(() => void vi.unstubAllEnvs());
  const script = writeScript(join(folder, "a.cgi"), '#!/bin/sh\necho "in $(pwd -P)." >&2; exit 2');
  expect(await trialFindings(script, 50)).toMatchObject([
    { cause: "crash", problem: expect.stringContaining(`in ${folder}.`) },
  ]);
});

test("a wrapper's fault is found in the script that it starts, and the remedy mends it", async () => {
  const folder = scratch();
  const inner = writeScript(join(folder, "it's inner"), `#!/bin/sh\n${OK}`, 0o644);
  const wrapper = writeScript(join(folder, "a.cgi"), `#!/bin/sh\nexec "./it's inner"`);
  const findings = await trialFindings(wrapper, 50);
  expect(findings).toMatchObject([{ cause: "execute bit", about: inner }]);
  execFileSync("sh", ["-c", findings[0].remedy]);
  expect(await trialFindings(wrapper, 50)).toEqual([]);
});

const TO = (target) => String.raw`printf 'Location: %s\n\n' "${target}"`;

test.each([
  ["itself", TO("$SCRIPT_NAME?again"), ["endless redirect"]],
  ["itself, by its address on the host", TO("/~ada/course/a.cgi/more"), ["endless redirect"]],
  ["a script that sends it back", TO("/course/back.cgi"), ["endless redirect"]],
  ["itself, once", `[ "$QUERY_STRING" ] && ${OK} || ${TO("$SCRIPT_NAME?done")}`, []],
  ["itself, until it sees the redirect", `[ "$REDIRECT_URL" ] && ${OK} || ${TO("$SCRIPT_NAME")}`, []],
  ["another user's script of its name", TO("/~bob/course/a.cgi"), []],
  ["a script that is missing", TO("/course/none.cgi"), []],
])("a script that redirects to %s", async (_, text, causes) => {
  const folder = join(scratch(), "ada/public_html/course");
  writeScript(join(folder, "back.cgi"), `#!/bin/sh\n${TO("/course/a.cgi")}`);
  const findings = await trialFindings(writeScript(join(folder, "a.cgi"), `#!/bin/sh\n${text}`), 50);
  expect(findings.map(({ cause }) => cause)).toEqual(causes);
});
