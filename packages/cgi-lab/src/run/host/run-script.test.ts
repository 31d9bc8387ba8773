import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, writeScript } from "../../../../../tests/support/programs.ts";
import { SERVER_PATH } from "../../base/platform.ts";
import { percentDecode } from "../../base/raw-bytes.ts";
import { runScript } from "./run-script.ts";
import { scriptCommand, shellCommand } from "./shell.ts";
import { argumentsOf } from "./variables.ts";

const sh = (commands, name = "a.cgi") => writeScript(join(scratch(), name), `#!/bin/sh\n${commands}\n`);
const run = (path, more?) =>
  runScript({ path, variables: { PATH: SERVER_PATH }, seconds: 50, maxBytes: 1e6, ...more });

test.each([0, 5, 300_000])(
  "a script may open its streams by name, with %i bytes of input",
  async (length) => {
    const input = Buffer.alloc(length, "abc");
    const outcome = await run(sh("printf a; cat /dev/stdin > /dev/stdout; printf b > /dev/stderr"), {
      input,
    });
    expect([String(outcome.stdout), String(outcome.stderr)]).toEqual([`a${String(input)}`, "b"]);
  },
);

test("runs at the same time keep their output apart", async () => {
  const script = sh('printf "$1"; exit 3');
  const words = Array.from({ length: 20 }, (_, n) => String(n));
  const outcomes = await Promise.all(words.map((word) => run(script, { args: [word] })));
  expect(outcomes.map(({ stdout, exitCode }) => [String(stdout), exitCode])).toEqual(
    words.map((word) => [word, 3]),
  );
});

test("a script that is stopped takes its children with it", async () => {
  const leave = new AbortController();
  const script = sh("sleep 200 & echo $!; wait");
  const { stdout, stopped } = await run(script, { signal: leave.signal, onOutput: () => leave.abort() });
  const state = () => String(spawnSync("ps", ["-o", "stat=", "-p", String(stdout).trim()]).stdout);
  expect([stopped, Number(stdout) > 0]).toEqual(["abandoned", true]);
  await expect.poll(state, { timeout: 30_000 }).toMatch(/^(Z.*\n)?$/);
});

test("what cannot be started says why", async () => {
  const missing = await run(join(scratch(), "none.cgi"));
  expect([missing.stopped, String(missing.stderr)]).toEqual(["no start", expect.stringContaining("ENOENT")]);
  expect((await run(sh(""), { variables: { A: "\0" } })).stopped).toBe("no start");
});

test("bytes that are not UTF-8 arrive as they were sent, also through the printed command", async () => {
  const script = sh('printf %s "$A|$1|"; cat', "it's a=b.cgi");
  const given = {
    variables: { PATH: SERVER_PATH, A: percentDecode("%E9'$x%C3%A9💀") },
    args: argumentsOf("?%FF%3B"),
    input: Buffer.from([45, 0, 255, 39, 37, 92, 10]),
  };
  const expected = Buffer.concat([Buffer.from("e9272478c3a9f09f92807cff5c3b7c", "hex"), given.input]);
  expect((await run(script, given)).stdout).toEqual(expected);
  expect(execFileSync("sh", ["-c", scriptCommand(script, given)])).toEqual(expected);
});

test("a command for PowerShell keeps text as text", () => {
  const powershell = (command) => shellCommand(command, "powershell");
  expect(powershell({ lines: [["curl", "--include"], ["http://a/?b&$c’"]] })).toBe(
    "curl.exe --include 'http://a/?b&$c’’'",
  );
  expect(powershell({ lines: [["C:\\Program Files\\a.exe", "x"]] })).toBe("& 'C:\\Program Files\\a.exe' x");
  const long = powershell({
    lines: [["a", 'b "c" \\']],
    variables: { A: "it's" },
    input: Buffer.from([0, 255]),
  });
  expect(long).toContain(String.raw`::new('a', '"b \"c\" \\"')`);
  expect(long).toContain("$start.Environment['A'] = 'it''s'");
  expect(long).toContain("FromBase64String('AP8=')");
});
